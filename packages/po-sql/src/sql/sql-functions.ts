import { maketextToGettext } from '@log-message/i18n';
import { buildHeader, Header, type HeaderParts } from '@log-message/po';
import type { Database } from 'node-sqlite3-wasm';
import { mayReplaceHeader } from '../tables/header-insert.js';
import type { SqlValue } from './values.js';

const ANY_RUN = Symbol('%');
const ANY_ONE = Symbol('_');

const textOf = (value: SqlValue): string =>
  value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value);
const onText =
  (convert: (text: string) => string) =>
  (value: SqlValue): SqlValue =>
    value === null ? null : convert(textOf(value));

/** SQLite's own LIKE, lower and upper know only the ASCII letters. */
export function addFunctions(sqlite: Database): void {
  const add = (name: string, fn: (...values: SqlValue[]) => SqlValue | boolean): unknown =>
    sqlite.function(name, fn, { deterministic: true });
  add(
    'lower',
    onText((text) => text.toLowerCase()),
  );
  add(
    'upper',
    onText((text) => text.toUpperCase()),
  );
  // The binding keeps one function for each spelling of a name, and we need two.
  add('like', (pattern, text) => like(pattern, text, ''));
  add('LIKE', (pattern, text, escape) => like(pattern, text, escape));
  add('maketext_to_gettext', onText(maketextToGettext));
  add('header_field', (header, name) =>
    header === null || name === null ? null : (new Header(textOf(header)).get(textOf(name)) ?? null),
  );
  add('may_replace_header', (present, text) =>
    mayReplaceHeader(present === null ? undefined : textOf(present), textOf(text)),
  );
  add('build_header', (json) =>
    buildHeader(
      JSON.parse(json === null ? '{}' : textOf(json), (key, value) =>
        key === 'created' || key === 'revised' ? new Date(value) : value,
      ) as HeaderParts,
    ),
  );
}

function fold(text: string): string[] {
  if (/^[\0-\x7f]*$/.test(text)) return [...text.toLowerCase()];
  // By way of upper case, so that both Greek sigmas are one letter.
  return Array.from(text, (character) => character.toUpperCase().toLowerCase());
}

function like(pattern: SqlValue, text: SqlValue, escape: SqlValue): boolean | null {
  if (pattern === null || text === null || escape === null) return null;
  const wanted: (string | symbol)[] = [];
  let escaped = false;
  for (const character of textOf(pattern)) {
    if (escaped || character !== escape)
      wanted.push(
        !escaped && character === '%'
          ? ANY_RUN
          : !escaped && character === '_'
            ? ANY_ONE
            : fold(character)[0]!,
      );
    escaped = !escaped && character === escape;
  }
  return !escaped && matches(wanted, fold(textOf(text)));
}

/** Goes back only to the last `%`, so no pattern takes exponential time as a regex could. */
function matches(wanted: readonly (string | symbol)[], text: readonly string[]): boolean {
  let [at, lastRun, resumeFrom] = [0, -1, 0];
  for (let position = 0; position < text.length;) {
    if (wanted[at] === ANY_RUN) [lastRun, resumeFrom] = [at++, position];
    else if (wanted[at] === ANY_ONE || wanted[at] === text[position]) [at, position] = [at + 1, position + 1];
    else if (lastRun < 0) return false;
    else [at, position] = [lastRun + 1, ++resumeFrom];
  }
  return wanted.slice(at).every((each) => each === ANY_RUN);
}
