import { textOf } from '../text-of.js';

// A translation is not trusted with the size of the result, so widths have three digits at most.
const DIRECTIVE = /%([-+ 0]*)(\d{0,3})(?:\.(\d{1,2}))?([diufeExXobs%])/g;
const RADIX: Record<string, number> = { x: 16, X: 16, o: 8, b: 2 };

/** C's `%d`, `%f`, `%e`, `%x`, `%o`, `%b` and `%s`, with flags, width and precision. */
export function sprintf(format: string, ...values: unknown[]): string {
  return format.replace(
    DIRECTIVE,
    (_, flags: string, width: string, precision: string | undefined, type: string) => {
      if (type === '%') return '%';
      const value = values.shift();
      const places = precision === undefined ? undefined : Number(precision);
      const isText = type === 's' || !Number.isFinite(Number(textOf(value)));
      const number = Number(textOf(value));
      const sign = isText
        ? ''
        : number < 0
          ? '-'
          : flags.includes('+')
            ? '+'
            : flags.includes(' ')
              ? ' '
              : '';
      const body = isText
        ? [...textOf(value)].slice(0, type === 's' ? places : undefined).join('')
        : digits(textOf(value), type, places);
      if (flags.includes('-')) return (sign + body).padEnd(Number(width));
      return flags.includes('0') && !isText
        ? sign + body.padStart(Number(width) - sign.length, '0')
        : (sign + body).padStart(Number(width));
    },
  );
}

function digits(text: string, type: string, places: number | undefined): string {
  const size = Math.abs(Number(text));
  if (type === 'f') return size.toFixed(places ?? 6);
  const whole = /^-?\d+$/.test(text) ? BigInt(text.replace('-', '')) : BigInt(Math.trunc(size));
  const spelled = /e/i.test(type)
    ? size.toExponential(places ?? 6).replace(/(?<=e[+-])\d$/, '0$&')
    : whole.toString(RADIX[type] ?? 10).padStart(places ?? 0, '0');
  return type === 'X' || type === 'E' ? spelled.toUpperCase() : spelled;
}
