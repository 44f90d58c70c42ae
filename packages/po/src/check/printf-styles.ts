import { malformedAt, type Style } from './style.js';

interface Dialect {
  /** Groups of conversions that take the same type of argument. The first of each names it. */
  readonly types: string;
  /** Conversions that take no argument. */
  readonly bare?: string;
  /** The pattern of one flag. */
  readonly flag?: string;
  /** `%lld` and `%d` take different types. */
  readonly sized?: boolean;
  /** `%2$s` may stand beside `%s`. */
  readonly mixes?: boolean;
  /** `%2$s` needs `%1$s`, whose type says where it is. */
  readonly noGaps?: boolean;
  /** Unnamed arguments come as a tuple, which must be used up. */
  readonly tuple?: boolean;
  /** What is no placeholder is plain text. */
  readonly lenient?: boolean;
}

const FLOATS = 'fFeEgGaA';
const C: Dialect = {
  types: `di uoxX ${FLOATS} c C s S p n @`,
  bare: 'm',
  flag: "[-+ #0'I]",
  sized: true,
  noGaps: true,
};
const SCRIPT: Dialect = { types: `diuoxXbB ${FLOATS} c s` };
const DIALECTS: Readonly<Record<string, Dialect>> = {
  c: C,
  objc: C,
  python: { types: 'diuoxX fFeEgG c sr a', tuple: true },
  javascript: { types: `diuoxXb ${FLOATS} c s j O`, flag: '[-+ #0I]' },
  php: { ...SCRIPT, flag: "[-+ 0]|'.", mixes: true },
  perl: { types: `diD uoxXbBUO ${FLOATS} c s p n`, flag: '[-+ #0v]', mixes: true },
  ruby: { types: `${SCRIPT.types} p` },
  awk: SCRIPT,
  lua: { types: `${SCRIPT.types} q` },
  tcl: SCRIPT,
  'java-printf': { types: `doxX ${FLOATS} cC sSbBhH tT`, bare: 'n', flag: '[-+ #0,(]', mixes: true },
};
const SAME_SIZE: Readonly<Record<string, string>> = { q: 'll', L: 'll', Z: 'z' };
const WIDE: Readonly<Record<string, string>> = { C: 'lc', S: 'ls' };

function sizedType(size: string, type: string): string {
  const plain = SAME_SIZE[size] ?? size;
  if (type === 'f') return plain === 'll' ? 'Lf' : 'f';
  return WIDE[type] ?? plain + type;
}

function printf(dialect: Dialect): Style {
  const star = String.raw`\*(?:\d+\$)?`;
  const directive = new RegExp(
    String.raw`%%|%(?:\((?<name>[^()]*)\)|(?<number>[1-9]\d*)\$)?(?:${dialect.flag ?? '[-+ #0]'})*` +
      String.raw`(?<width>${star}|[1-9]\d*)?(?:\.(?<precision>${star}|\d*))?` +
      `(?<size>hh|ll|[hlL${dialect.sized ? 'qjzZt' : ''}])?(?<letter><PRI\\w+>|[a-zA-Z@%])?`,
    'g',
  );
  const groups = dialect.types.split(' ');
  const groupOf = (letter: string): string | undefined => groups.find((each) => each.includes(letter))?.[0];
  const typeOf = (letter: string, size: string): string | undefined => {
    if (letter.length > 1) return `<PRI${groupOf(letter[4]!) ?? ''}${letter.slice(5)}`;
    const type = groupOf(letter);
    return type && dialect.sized ? sizedType(size, type) : type;
  };

  return (text) => {
    const names: string[] = [];
    const ways = new Set<'name' | 'number' | 'order'>();
    const numbers = new Map<number, number>();
    let position = 0;
    for (const { 0: whole, groups: parts, index } of text.matchAll(directive)) {
      const { name, number, width, precision, size = '', letter = '' } = parts!;
      if (whole === '%%' || (letter && dialect.bare?.includes(letter))) continue;
      const type = letter && typeOf(letter, size);
      if (!type && dialect.lenient) {
        // A capital is likely a conversion of the program's own, which takes an argument.
        if (!number && /^[A-Z]$/.test(letter)) position++;
        continue;
      }
      if (!type) return malformedAt(text, index);
      const take = (given: string | undefined, as: string): void => {
        ways.add(given ? 'number' : 'order');
        if (given) numbers.set(Number(given), index);
        names.push(`%${given || ++position}$${as}`);
      };
      // Each star takes an argument of its own, before the value.
      for (const each of [width, precision]) if (each?.startsWith('*')) take(each.slice(1, -1), '*');
      if (name === undefined) take(number, type);
      else {
        ways.add('name');
        names.push(`%(${name})${type}`);
      }
      if (ways.size > 1 && !dialect.mixes) return malformedAt(text, index);
    }
    const afterGap = dialect.noGaps && [...numbers].find(([each]) => each > 1 && !numbers.has(each - 1));
    return afterGap ? malformedAt(text, afterGap[1]) : { names, needsAll: dialect.tuple && position > 0 };
  };
}

/** By the language of a `*-format` flag. */
export const PRINTF_STYLES: Readonly<Record<string, Style>> = Object.fromEntries(
  Object.entries(DIALECTS).map(([format, dialect]) => [format, printf(dialect)]),
);

const anyPrintf = printf({
  types: 'diuoxX fFeEgG c s p @',
  flag: '[-+#0]',
  sized: true,
  mixes: true,
  lenient: true,
});

/** As in "100%ig", "%-Anteil" and "{price%.2f}". */
const NO_DIRECTIVE = /%%|(?<=\d)%(?=\p{L}\p{Ll})(?!l+[dux])|%-(?=\p{L}\p{Ll})|\{\w+[%<][^{}]*\}/gu;

/** With no flag to say so, "50% off" holds no placeholder. */
export const plainPrintf: Style = (text) => anyPrintf(text.replace(NO_DIRECTIVE, ' '));
