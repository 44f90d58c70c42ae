export const count = (number: number): string => number.toLocaleString('en');

export const counted = (number: number, one: string, many = `${one}s`): string =>
  `${count(number)} ${number === 1 ? one : many}`;

export const percent = (fraction: number): string => `${Math.floor(fraction * 100)}%`;

export const share = (fraction: number): string =>
  fraction > 0 && fraction < 0.005 ? 'under 1%' : `${Math.round(fraction * 100)}%`;

export function duration(ms: number): string {
  const [unit, size] = (
    [
      ['d', 864e5],
      ['h', 36e5],
      ['min', 6e4],
      ['s', 1e3],
    ] as const
  ).find(([, size]) => ms >= size) ?? ['ms', 1];
  return `${Number((ms / size).toPrecision(3))} ${unit}`;
}

/** The day and the clock of an ISO time. */
export function dayAndClock(iso: string, withMs = true): [day: string, clock: string] {
  const [day = '', rest = ''] = iso.split('T');
  return [day, rest.slice(0, withMs ? 12 : 8)];
}

/** A field expression, as the search box reads it. */
export function expression(path: string, operator: string, value: string): string {
  const quoted = (text: string, plain: RegExp): string => (plain.test(text) ? text : JSON.stringify(text));
  return `${quoted(path, /^[\w@$][\w@$.-]*$/)}${operator}${quoted(value, /^[^\s"'=]+$/)}`;
}
