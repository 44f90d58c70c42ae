import { PoError } from '@log-message/po';
import { checkDepth } from './check-depth.js';
import { keywordOf, nameOf, quoteName, tokenize, type Token } from './tokenize.js';

/** A statement that SQLite runs. */
export interface Query {
  readonly kind: 'read' | 'write';
  /** With each table under its one name. */
  readonly sql: string;
  /** Every name in it, folded. Its tables are among them. */
  readonly names: ReadonlySet<string>;
  readonly parameters: readonly (string | undefined)[];
}

export type Analysis =
  | Query
  | { readonly kind: 'create' | 'drop'; readonly table: string; readonly ifNeeded: boolean }
  | { readonly kind: 'begin' | 'commit' | 'rollback' };

const VERBS: Readonly<Record<string, Query['kind']>> = {
  SELECT: 'read',
  VALUES: 'read',
  INSERT: 'write',
  REPLACE: 'write',
  UPDATE: 'write',
  DELETE: 'write',
};
const CONTROLS: Readonly<Record<string, 'begin' | 'commit' | 'rollback'>> = {
  BEGIN: 'begin',
  COMMIT: 'commit',
  END: 'commit',
  ROLLBACK: 'rollback',
};
const BEFORE_TABLE = ['FROM', 'JOIN', 'INTO', 'UPDATE', 'TABLE', 'EXISTS'];
const MAX_PARAMETERS = 32_766;

/** As SQLite compares names: in any case of the ASCII letters. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function splitStatements(sql: string): string[] {
  const statements: Token[][] = [[]];
  for (const token of tokenize(sql)) {
    if (token.text === ';') statements.push([]);
    else statements.at(-1)!.push(token);
  }
  return statements.filter((tokens) => tokens.length > 0).map(spell);
}

/** Lets through only the kinds of statement listed here. ATTACH, VACUUM and PRAGMA could reach other files. */
export function analyse(sql: string): Analysis {
  const statements = splitStatements(sql);
  if (statements.length !== 1)
    throw new PoError('ERR_PO_SQL', 'Give one statement at a time, not {count}', {
      count: statements.length,
    });
  const tokens = withTableNames(tokenize(statements[0]!));
  const words = tokens.map(keywordOf);
  const [first = '', second] = words;

  if (
    Object.hasOwn(CONTROLS, first) &&
    words.slice(1).every((word) => ['TRANSACTION', 'IMMEDIATE', 'DEFERRED', 'EXCLUSIVE'].includes(word))
  )
    return { kind: CONTROLS[first]! };
  if ((first === 'CREATE' || first === 'DROP') && second === 'TABLE') return tableStatement(tokens, words);
  const verb = first === 'WITH' ? verbAfterWith(tokens) : first;
  if (!Object.hasOwn(VERBS, verb)) {
    throw new PoError(
      'ERR_PO_SQL_REFUSED',
      'A statement must be SELECT, INSERT, UPDATE, DELETE, CREATE TABLE or DROP TABLE, not "{start}"',
      { start: spell(tokens.slice(0, 2)).trim() },
    );
  }
  checkDepth(tokens);
  // These two would leave half a statement done, or end the transaction behind our back.
  const atomic = tokens.map((token, at) =>
    /^(INSERT|UPDATE) OR (FAIL|ROLLBACK)$/.test(words.slice(Math.max(at - 2, 0), at + 1).join(' '))
      ? { ...token, text: 'ABORT' }
      : token,
  );
  return {
    kind: VERBS[verb]!,
    sql: spell(atomic),
    names: new Set(tokens.map((token) => foldName(nameOf(token) ?? ''))),
    parameters: parametersOf(tokens),
  };
}

function spell(tokens: readonly Token[]): string {
  return tokens.map((token) => token.before + token.text).join('');
}

/** `de.po` and `"de.po"` both become `"de"`. A template keeps its ending: `"app.pot"`. */
function withTableNames(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    const before = keywordOf(result.at(-1));
    // After IS DISTINCT FROM comes a value, not a table.
    const isName =
      token.kind !== 'string' || (BEFORE_TABLE.includes(before) && keywordOf(result.at(-2)) !== 'DISTINCT');
    let name = isName ? nameOf(token) : undefined;
    if (name !== undefined && tokens[at + 1]?.text === '.' && /^POT?$/.test(keywordOf(tokens[at + 2])))
      name += `.${tokens[(at += 2)]!.text}`;
    result.push(
      name !== undefined && /.\.pot?$/i.test(name)
        ? { ...token, kind: 'quoted', text: quoteName(name.replace(/\.po$/i, '')) }
        : token,
    );
  }
  return result;
}

function verbAfterWith(tokens: readonly Token[]): string {
  let depth = 0;
  const verb = tokens.find((token, at) => {
    depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
    return depth === 0 && tokens[at - 1]?.text === ')' && Object.hasOwn(VERBS, keywordOf(token));
  });
  return keywordOf(verb);
}

function tableStatement(tokens: readonly Token[], words: readonly string[]): Analysis {
  const kind = words[0] === 'CREATE' ? 'create' : 'drop';
  const condition = kind === 'create' ? ['IF', 'NOT', 'EXISTS'] : ['IF', 'EXISTS'];
  const ifNeeded = condition.every((word, at) => words[2 + at] === word);
  const [name, next] = tokens.slice(ifNeeded ? 2 + condition.length : 2);
  const table = nameOf(name);
  if (table !== undefined && (next === undefined || (kind === 'create' && next.text === '(')))
    return { kind, table, ifNeeded };
  throw new PoError(
    'ERR_PO_SQL',
    'After {verb} TABLE give just a name, in double quotes if it is not one word; fill a table with INSERT',
    { verb: words[0] },
  );
}

function parametersOf(tokens: readonly Token[]): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  const seen = new Set<string>();
  for (const { text } of tokens.filter((token) => token.kind === 'parameter')) {
    if (text[0] === '?')
      names.length = Math.min(
        Math.max(names.length, Number(text.slice(1)) || names.length + 1),
        MAX_PARAMETERS,
      );
    else if (!seen.has(text)) names.push(text);
    seen.add(text);
  }
  return Array.from(names);
}
