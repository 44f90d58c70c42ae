import { checkEntry } from '../catalog/check-entry.js';
import type { Entry } from '../catalog/entry.js';
import { sortFlags } from '../catalog/flags.js';
import { breakLines, columns } from './break-lines.js';
import { escape } from './escapes.js';

export const PAGE_WIDTH = 79;
const ESCAPE = /\\(?:000|.)/g;
const ESCAPE_OR_DIRECTIVE =
  /\\(?:000|.)|%(?:\([^()\\]*\)|\d+\$)?[-+ #0']*[\d*]*(?:\.[\d*]*)?(?:<\w+>|[hlLqjzt]*[a-zA-Z%@])/g;
const PRINTF_FLAG =
  /^(?:possible-)?(?:c|objc|python|javascript|php|perl|ruby|awk|lua|tcl|java-printf)-format$/;

/** A field's name as its lines begin, such as `#:` or `msgstr[1]`, and its value. */
export type Field = readonly [name: string, value: string | readonly string[]];

/** The fields that the entry has, in the order that gettext writes them. */
export function fieldsOf(entry: Entry): Field[] {
  const plural = entry.msgidPlural !== undefined;
  const fields: (readonly [string, string | readonly string[] | undefined])[] = [
    ['#', entry.comments],
    ['#.', entry.automatic],
    ['#:', entry.references],
    ['#,', entry.flags],
    ['#| msgctxt', entry.previousMsgctxt],
    ['#| msgid', entry.previousMsgid],
    ['#| msgid_plural', entry.previousMsgidPlural],
    ['msgctxt', entry.msgctxt],
    ['msgid', entry.msgid],
    ['msgid_plural', entry.msgidPlural],
    ...entry.msgstr.map((text, form) => [plural ? `msgstr[${form}]` : 'msgstr', text] as const),
  ];
  return fields.filter((field): field is Field => typeof field[1] === 'string' || Boolean(field[1]?.length));
}

export function formatEntry(entry: Entry, wraps = true): string {
  checkEntry(entry);
  return fieldsOf(entry)
    .map((field) => formatField(entry, field, wraps))
    .join('');
}

/** The field's lines as msgcat lays them out. `keptLines` gives lines to reuse, by the escaped text that they hold. */
export function formatField(
  entry: Entry,
  [name, value]: Field,
  wraps: boolean,
  keptLines?: ReadonlyMap<string, string>,
): string {
  if (typeof value === 'string') return formatString(entry, name, value, wraps, keptLines);
  if (name === '#,') return `#, ${sortFlags(value).join(', ')}\n`;
  // gettext would join a line that ends in a backslash to the next one.
  return (name === '#:' ? formatReferences(value) : formatComments(name, value)).replaceAll('\\\n', '\\ \n');
}

function formatComments(name: string, value: readonly string[]): string {
  return value
    .flatMap((comment) => comment.split(/\r\n?|\n/))
    .map((line) => (line === '' ? `${name}\n` : `${name} ${line}\n`))
    .join('');
}

function formatReferences(references: readonly string[]): string {
  const lines = ['#:'];
  for (const reference of references) {
    const written = /\s/.test(reference)
      ? reference.replace(/^(.*?)(:\d+)?$/s, '\u2068$1\u2069$2')
      : reference;
    const last = lines.at(-1)!;
    if (last !== '#:' && last.length + 1 + written.length > PAGE_WIDTH) lines.push(`#: ${written}`);
    else lines[lines.length - 1] = `${last} ${written}`;
  }
  return `${lines.join('\n')}\n`;
}

function formatString(
  entry: Entry,
  name: string,
  value: string,
  wraps: boolean,
  keptLines: ReadonlyMap<string, string> | undefined,
): string {
  const previous = name.startsWith('#|');
  const keyword = previous ? name.slice(3) : name;
  const prefix = entry.obsolete ? (previous ? '#~| ' : '#~ ') : previous ? '#| ' : '';
  const width = !wraps || entry.flags.includes('no-wrap') ? Infinity : PAGE_WIDTH - prefix.length - 2;
  const whole = entry.flags.some((flag) => PRINTF_FLAG.test(flag)) ? ESCAPE_OR_DIRECTIVE : ESCAPE;
  const portions = value.split(/(?<=\n)/).map(escape);

  if (portions.length === 1 && breakLines(portions[0]!, width, columns(keyword) + 1, whole).length === 1) {
    return `${prefix}${keyword} "${portions[0]}"\n`;
  }
  const lines = portions.map(
    (portion) =>
      keptLines?.get(portion) ??
      breakLines(portion, width, 0, whole)
        .map((line) => `${prefix}"${line}"\n`)
        .join(''),
  );
  return `${prefix}${keyword} ""\n${lines.join('')}`;
}
