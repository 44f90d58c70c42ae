import { excerpt, PoError } from '../po-error.js';
import { wholeCounts } from './whole-count.js';

export interface PluralRule {
  readonly nplurals: number;
  /** Which form a count takes. Its sign plays no part, and the form of a fraction depends on the language. */
  index(count: number): number;
}

/** gettext computes in `unsigned long`, so subtraction wraps around. */
type Expression = (n: bigint) => bigint;
type Combine = (left: Expression, right: Expression) => Expression;

export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=(n != 1);';
const MAX_LENGTH = 2000;
const MAX_NESTING = 100;
const MAX_FORMS = 100;
const CACHED_COUNTS = 1024;

const truth =
  (test: (a: bigint, b: bigint) => boolean): Combine =>
  (left, right) =>
  (n) =>
    test(left(n), right(n)) ? 1n : 0n;
const arithmetic =
  (apply: (a: bigint, b: bigint) => bigint): Combine =>
  (left, right) =>
  (n) =>
    BigInt.asUintN(64, apply(left(n), right(n)));

/** Loosest first. */
const PRECEDENCE: readonly Readonly<Record<string, Combine>>[] = [
  { '||': (left, right) => (n) => (left(n) || right(n) ? 1n : 0n) },
  { '&&': (left, right) => (n) => (left(n) && right(n) ? 1n : 0n) },
  { '==': truth((a, b) => a === b), '!=': truth((a, b) => a !== b) },
  {
    '<': truth((a, b) => a < b),
    '<=': truth((a, b) => a <= b),
    '>': truth((a, b) => a > b),
    '>=': truth((a, b) => a >= b),
  },
  { '+': arithmetic((a, b) => a + b), '-': arithmetic((a, b) => a - b) },
  { '*': arithmetic((a, b) => a * b), '/': arithmetic((a, b) => a / b), '%': arithmetic((a, b) => a % b) },
];

/** The rule in a Plural-Forms field. With none, or a template's placeholder, it is that of English. */
export function parsePluralRule(field: string | undefined, file?: string, language?: string): PluralRule {
  const text = !field || /INTEGER|EXPRESSION/.test(field) ? DEFAULT_PLURAL_FORMS : field;
  const fail = (cause: string): never => {
    throw new PoError(
      'ERR_PO_PLURAL',
      'Bad plural rule "{rule}" ({cause})',
      { rule: excerpt(text), cause },
      { file },
    );
  };
  if (text.length > MAX_LENGTH) fail(`length > ${MAX_LENGTH}`);
  const nplurals = Number(/nplurals\s*=\s*(\d+)/i.exec(text)?.[1]);
  if (!(nplurals >= 1 && nplurals <= MAX_FORMS)) fail(`nplurals=1..${MAX_FORMS}`);
  const expression = parseExpression(/\bplural\s*=([^;]*)/i.exec(text)?.[1] ?? fail('plural=?'), fail);

  let wholeFor: ((fraction: number) => number) | undefined;
  const compute = (count: number): number => {
    if (!Number.isFinite(count))
      throw new PoError('ERR_PO_COUNT', 'A count must be a finite number, not {count}', { count });
    const whole = Number.isInteger(count) ? count : (wholeFor ??= wholeCounts(language))(count);
    try {
      const index = Number(expression(BigInt.asUintN(64, BigInt(Math.abs(whole)))));
      // As in gettext, a form that does not exist is the first.
      return index < nplurals ? index : 0;
    } catch {
      return fail(`n=${count}: x / 0`);
    }
  };
  const cache = new Int8Array(CACHED_COUNTS).fill(-1);
  return {
    nplurals,
    index(count) {
      const known = cache[count];
      return known === undefined ? compute(count) : known < 0 ? (cache[count] = compute(count)) : known;
    },
  };
}

function parseExpression(text: string, fail: (cause: string) => never): Expression {
  const tokens = text.match(/\d+|&&|\|\||[=!<>]=|\S/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const unexpected = (): never => fail(`"${tokens[at] ?? 'EOF'}"?`);

  function conditional(depth: number): Expression {
    const test = binary(0, depth);
    if (!take('?')) return test;
    const yes = conditional(depth + 1);
    const no = take(':') ? conditional(depth + 1) : unexpected();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  function binary(level: number, depth: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return operand(depth);
    let left = binary(level + 1, depth);
    while (Object.hasOwn(operators, tokens[at] ?? ''))
      left = operators[tokens[at++]!]!(left, binary(level + 1, depth));
    return left;
  }

  function operand(depth: number): Expression {
    if (depth > MAX_NESTING) fail(`depth > ${MAX_NESTING}`);
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand(depth + 1);
      return (n) => (inner(n) ? 0n : 1n);
    }
    if (take('(')) {
      const inner = conditional(depth + 1);
      return take(')') ? inner : unexpected();
    }
    const value = /^\d/.test(tokens[at] ?? '') ? BigInt.asUintN(64, BigInt(tokens[at++]!)) : unexpected();
    return () => value;
  }

  const expression = conditional(0);
  return at === tokens.length ? expression : unexpected();
}
