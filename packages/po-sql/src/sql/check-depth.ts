import { PoError } from '@log-message/po';
import { keywordOf, type Token } from './tokenize.js';

// SQLite limits each kind of nesting alone, but they share one stack. This adds them up, and errs on the high side.
const MAX_DEPTH = 1200;
const SELECT_DEPTH = 2;
const BRACKET_DEPTH = 2;
const SUBQUERY_DEPTH = 5;

const MAX_STARS = 1000;

const OPERATOR = /^(?:[-+*/%&|~<>=]|NOT|IS|LIKE|GLOB|REGEXP|MATCH|BETWEEN|COLLATE|ISNULL|NOTNULL)$/;
const TWO_SIGNS = /^(?:\|\||<[<>=]|>[>=]|==|->)$/;
/** SQLite joins a row of VALUES that has one of these to the others as it does a UNION. */
const COMPUTED = /^(?:SELECT|CAST|RANDOM|RANDOMBLOB|CHANGES|TOTAL_CHANGES|LAST_INSERT_ROWID)$/;
/** What follows one of these stands beside what came before, and not inside it. */
const SEPARATORS = new Set([',', 'WHEN', 'THEN', 'ELSE', 'UNION', 'INTERSECT', 'EXCEPT']);

/** A statement, or what stands in brackets or in a CASE. */
class Group {
  readonly closer: string;
  /** A WITH table may be read from the deepest place of any other, so their depths add up. */
  readonly isWithTable: boolean;
  /** Counts for every part. */
  shared = 0;
  selects = 0;
  operators = 0;
  inner = 0;
  /** The ANDs and ORs of this part. */
  links = 0;
  isComputed = false;
  /** For each row of a VALUES, whether it is computed. */
  rows: boolean[] | undefined;
  #deepestTerm = 0;
  #deepestPart = 0;

  constructor(closer: string, isWithTable = false) {
    this.closer = closer;
    this.isWithTable = isWithTable;
  }

  endTerm(): void {
    this.#deepestTerm = Math.max(this.#deepestTerm, this.operators + this.inner);
    this.operators = this.inner = 0;
  }

  endPart(): void {
    this.endTerm();
    this.#deepestPart = Math.max(this.#deepestPart, this.links + this.#deepestTerm);
    this.links = this.#deepestTerm = 0;
  }

  /** Rows of one kind are run in a loop, unless `count(*)` is rewritten as a sum over them. */
  end(hasCount: boolean): number {
    this.endPart();
    const rows = this.rows ?? [];
    const isLoop = !rows.includes(true) || (!rows.includes(false) && !hasCount);
    const joined = isLoop ? 0 : rows.filter((isComputed, at) => isComputed || rows[at - 1]).length;
    return this.shared + (this.selects + joined) * SELECT_DEPTH + this.#deepestPart;
  }
}

/** Refuses a statement that could use up the stack. */
export function checkDepth(tokens: readonly Token[]): void {
  if (tokens.some((token) => keywordOf(token) === 'GLOB')) checkGlobPatterns(tokens.map(({ text }) => text));
  const depth = depthOf(tokens);
  if (depth > MAX_DEPTH)
    throw new PoError(
      'ERR_PO_SQL_LIMIT',
      'The statement is {depth} levels deep, and the limit is {limit}; split it, or use a list after IN or VALUES',
      { depth, limit: MAX_DEPTH },
    );
}

/** GLOB goes one level deeper for each `*`. Any text of a statement that has a GLOB could be its pattern. */
export function checkGlobPatterns(values: readonly unknown[]): void {
  if (values.some((value) => typeof value === 'string' && value.split('*').length - 1 > MAX_STARS))
    throw new PoError('ERR_PO_SQL_LIMIT', 'In a statement with GLOB, a text may have up to {limit} stars', {
      limit: MAX_STARS,
    });
}

function depthOf(tokens: readonly Token[]): number {
  const groups = [new Group('')];
  const hasCount = tokens.some((token) => keywordOf(token) === 'COUNT');
  const close = (): void => {
    const group = groups.pop()!;
    const outer = groups.at(-1)!;
    const depth = group.end(hasCount) + (group.selects > 0 ? SUBQUERY_DEPTH : BRACKET_DEPTH);
    outer.isComputed ||= group.isComputed;
    outer.rows?.push(group.isComputed);
    if (group.isWithTable) outer.shared += depth;
    else outer.inner = Math.max(outer.inner, depth);
  };
  let previous = '';
  for (const token of tokens) {
    const word = token.kind === 'other' ? token.text : keywordOf(token);
    const group = groups.at(-1)!;
    group.isComputed ||= COMPUTED.test(word);
    if (word === 'VALUES') group.rows ??= [];
    if (word === '(') groups.push(new Group(')', previous === 'AS' || previous === 'MATERIALIZED'));
    else if (word === 'CASE') groups.push(new Group('END'));
    else if (word !== '' && word === group.closer) close();
    else if (word === 'SELECT' || word === 'VALUES') group.selects++;
    else if (SEPARATORS.has(word)) group.endPart();
    else if (word === 'AND' || word === 'OR') {
      group.endTerm();
      group.links++;
    } else if (word === 'IN') group.operators += BRACKET_DEPTH;
    else if (OPERATOR.test(word) && !TWO_SIGNS.test(previous + word)) group.operators++;
    previous = word;
  }
  while (groups.length > 1) close();
  return groups[0]!.end(hasCount);
}
