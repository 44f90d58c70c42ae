import { levelRank, type Item } from '@log-message/item';
import { fieldText, findField, isKnownLevel } from '@log-message/item/internal';
import { ReadItem } from '@log-message/journal/internal';
import type { ItemTest } from './filter.js';
import { escapeRegex } from './regex.js';

const EXPRESSION = /^(.+?)(\s*)(!=|<=|>=|[=<>~])(.*)$/s;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_UNIT = /^[\d.]+ ?[a-zµ%]{1,3}$/i;
const INTEGER = /^-?\d+$/;

const ORDERS: Record<string, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** The test for an expression such as `status>=500`. */
export function fieldFilter(expression: string, regexFlags: string): ItemTest {
  const [, path, space, operator, written] = EXPRESSION.exec(expression) ?? [];
  if (path === undefined || written === undefined || /^[=<>~]/.test(path))
    throw new Error('Write it as requestId=42, or with one of != < <= > >= ~');
  const value = space ? written.trimStart() : written;
  const some = (test: (found: unknown) => boolean) => (item: Item) => valuesAt(item, path).some(test);

  if (operator === '~') {
    const pattern = new RegExp(value, regexFlags);
    return { test: some((found) => pattern.test(fieldText(found))) };
  }
  const isInOrder = ORDERS[operator!];
  if (isInOrder) {
    const bound = value.trim();
    if (bound === '') throw new Error(`Give a value after ${operator}`);
    if (path === 'level' && isKnownLevel(bound))
      return { test: (item) => isInOrder(levelRank(item.level) - levelRank(bound)) };
    return inOrder(path, bound, isInOrder);
  }
  // `==` is a habit, and a value may also start with `=`.
  const bare = value.replace(/^=\s*/, '');
  const number = NUMBER.test(bare) && /[.e]/i.test(bare) ? Number(bare) : NaN;
  const equals = some((found) => found === number || [value, bare].includes(fieldText(found)));
  return operator === '!='
    ? { test: (item) => !equals(item) }
    : { test: equals, needle: needleFor(path, bare) };
}

function inOrder(path: string, bound: string, isInOrder: (sign: number) => boolean): ItemTest {
  let doubt: string | undefined;
  let compared = false;
  return {
    test(item) {
      const values = valuesAt(item, path);
      const signs = values.map((found) => compare(found, bound));
      compared ||= !signs.every(Number.isNaN);
      if (!compared && values.length > 0)
        doubt = `${path} has values such as ${fieldText(values[0]).slice(0, 60)}, which don't compare with ${bound}`;
      doubt ??= `no line that was looked at has the field ${path}`;
      return signs.some(isInOrder);
    },
    doubt: () => (compared ? undefined : doubt),
  };
}

/** The item's field, or else what else goes by that name: a part of the item, or a key of its line. */
export function valuesAt(item: Item, path: string): unknown[] {
  const field = findField(item.data, path);
  if (field !== undefined) return [field];
  const { level, tag, message, error, host, pid } = item;
  const parts = { level, tag, message, msg: message, err: error, error, host, pid };
  return [findField(parts, path), findField(ReadItem.readingOf(item)?.object, path)].filter(
    (found) => found !== undefined,
  );
}

export function textAt(item: Item, path: string): string | undefined {
  return valuesAt(item, path).map(fieldText)[0];
}

/** As numbers if the bound is one, or else as texts, which suits ISO dates. NaN where they don't compare. */
function compare(found: unknown, bound: string): number {
  if (typeof found !== 'string' && typeof found !== 'number') return NaN;
  const text = String(found);
  // As texts, `500ms` would come after `1.5s`.
  if (!NUMBER.test(bound))
    return typeof found === 'number' || WITH_UNIT.test(bound)
      ? NaN
      : Number(text > bound) - Number(text < bound);
  if (INTEGER.test(bound) && INTEGER.test(text) && text.length > 15)
    return Number(BigInt(text) - BigInt(bound));
  return NUMBER.test(text) ? Number(text) - Number(bound) : NaN;
}

function needleFor(path: string, value: string): RegExp | undefined {
  // These need not stand in the line as they are compared.
  if (path === 'level' || path === 'tag' || /^[[{]/.test(value)) return undefined;
  if (!NUMBER.test(value)) return new RegExp(escapeRegex(value));
  return /[.e]/i.test(value)
    ? undefined
    : new RegExp(`${escapeRegex(value)}|\\d[eE][+-]?\\d+[ ,}\\]]|\\.\\d{15}|\\d{8}\\.\\d`);
}
