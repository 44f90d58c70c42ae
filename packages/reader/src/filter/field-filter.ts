import { levelRank } from '@log-message/item';
import { fieldText, findField } from '@log-message/item/internal';
import { levelNeeds, type Need } from '../items/doubts.js';
import { regexNeedle, type ItemTest, type Needle } from '../items/item-check.js';
import { ReadItem } from '../items/read-item.js';
import { knownLevel } from '../records/levels.js';
import { valueNeedle } from './key-needle.js';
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

export interface FilterTest extends ItemTest {
  /** What a line must have for the test to judge it. */
  readonly needs?: readonly Need[];
  /** Why it could judge none of the items so far. */
  readonly doubt?: () => string | undefined;
}

/** The test for an expression such as `status>=500`. */
export function fieldFilter(expression: string, regexFlags: string): FilterTest {
  const [, path, space, operator, written] = EXPRESSION.exec(expression) ?? [];
  if (path === undefined || written === undefined || /^[=<>~]/.test(path))
    throw new Error('Write it as requestId=42, or with one of != < <= > >= ~');
  const value = space ? written.trimStart() : written;
  if (path !== 'level') return { ...valueTest(path, operator!, value, regexFlags), needs: ['fields'] };
  const { test, doubt } = levelTest(operator!, value) ?? valueTest(path, operator!, value, 'i');
  const takes = (level: string): boolean =>
    test(new ReadItem({ id: 0, message: '', tag: '', level }, { source: '' }));
  return { test, doubt, needs: doubt ? ['fields'] : levelNeeds(takes) };
}

/** A level may be named in any spelling that a log has for it. Undefined where it is tested as any other field. */
function levelTest(operator: string, value: string): FilterTest | undefined {
  const typed = value.replace(/^=/, '').trim();
  const level = knownLevel(typed);
  const isInOrder = ORDERS[operator];
  if (isInOrder && level === undefined && typed !== '' && !NUMBER.test(typed))
    throw new Error(`${typed} is no level; use trace, debug, info, warn, error or fatal`);
  if (level === undefined || operator === '~') return undefined;
  if (isInOrder) return { test: (item) => isInOrder(levelRank(item.level) - levelRank(level)) };
  const names: unknown[] = [typed, typed.toLowerCase(), level];
  // `log` is also the level of a line that has none.
  if (names[1] === 'log') names.pop();
  return {
    test: (item) => valuesAt(item, 'level').some((found) => names.includes(found)) === (operator === '='),
  };
}

function valueTest(path: string, operator: string, value: string, regexFlags: string): FilterTest {
  const some = (test: (found: unknown) => boolean) => (item: ReadItem) => valuesAt(item, path).some(test);

  if (operator === '~') {
    const pattern = new RegExp(value, regexFlags);
    return { test: some((found) => pattern.test(fieldText(found))) };
  }
  const isInOrder = ORDERS[operator];
  if (isInOrder) {
    const bound = value.trim();
    if (bound === '') throw new Error(`Give a value after ${operator}`);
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

function inOrder(path: string, bound: string, isInOrder: (sign: number) => boolean): FilterTest {
  let doubt: string | undefined;
  let compared = false;
  const noteLooked = (): void => void (doubt ??= `no line that was looked at has the field ${path}`);
  // Until one value has been compared, every line with the key is read, so that the doubt is true.
  const needle = NUMBER.test(bound)
    ? valueNeedle(path, (text) => !compared || text.length > 15 || isInOrder(Number(text) - Number(bound)))
    : undefined;
  return {
    test(item) {
      const values = valuesAt(item, path);
      const signs = values.map((found) => compare(found, bound));
      compared ||= !signs.every(Number.isNaN);
      if (!compared && values.length > 0)
        doubt = `${path} has values such as ${fieldText(values[0]).slice(0, 60)}, which don't compare with ${bound}`;
      noteLooked();
      return signs.some(isInOrder);
    },
    needle: needle && { takesBytes: true, test: (line) => (noteLooked(), needle.test(line)) },
    doubt: () => (compared ? undefined : doubt),
  };
}

/** The item's field, or else what else goes by that name: a part of the item, or a key of its line. */
export function valuesAt(item: ReadItem, path: string): unknown[] {
  const field = findField(item.data, path);
  const isLevel = path === 'level';
  if (field !== undefined && !isLevel) return [field];
  const { level, tag, message, error, host, pid } = item;
  const { object, pairs, shown, levelAliases = [] } = item.reading;
  const parts = { level, tag, message, msg: message, err: error, error, host, pid };
  const found = [field, findField(parts, path), findField(object ?? pairs, path)];
  if (path === 'msg' || path === 'message') found.unshift(shown);
  return (isLevel ? [...found, ...levelAliases] : found).filter((each) => each !== undefined);
}

export function textAt(item: ReadItem, path: string): string | undefined {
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

function needleFor(path: string, value: string): Needle | undefined {
  // These need not stand in the line as they are compared.
  if (path === 'level' || path === 'tag' || /^[[{]/.test(value)) return undefined;
  if (!NUMBER.test(value)) return regexNeedle(new RegExp(escapeRegex(value)));
  return /[.e]/i.test(value)
    ? undefined
    : regexNeedle(new RegExp(`${escapeRegex(value)}|\\d[eE][+-]?\\d+[ ,}\\]]|\\.\\d{15}|\\d{8}\\.\\d`));
}
