/** How many milliseconds a zone's clocks are ahead of UTC at a time. */
export type Zone = (time: number) => number;

export const UTC: Zone = () => 0;

const DAY = 864e5;
/** Clocks change only at a quarter of an hour. */
const STEP = 9e5;
const MAX_REMEMBERED = 10_000;

/** `local`, an IANA name or an offset such as `+02:00`. Undefined for anything else. */
export function zoneNamed(name: string): Zone | undefined {
  if (/^(utc|z)$/i.test(name)) return UTC;
  if (/^[+-](0\d|1[0-4])(:?[0-5]\d)?$/.test(name)) return () => offsetIn(name);
  let format: Intl.DateTimeFormat;
  try {
    const timeZone = name.toLowerCase() === 'local' ? undefined : name;
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const known = new Map<number, number>();
  return (time) => {
    const step = Math.floor(Math.min(Math.max(time, -8.64e15), 8.64e15) / STEP);
    if (known.size === MAX_REMEMBERED) known.clear();
    if (!known.has(step)) known.set(step, offsetIn(format.format(step * STEP)));
    return known.get(step)!;
  };
}

/** The offset that a text such as `GMT+05:30` names, or else 0. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+\u2212-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '+' || !sign ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 6e4;
}

/** When the zone's clocks showed `wall`, given as if it were UTC. Of an hour that came twice, the first. */
export function fromWallTime(wall: number, zone: Zone): number {
  const [before, after] = [zone(wall - DAY), zone(wall + DAY)];
  return wall - (zone(wall - before) !== before && zone(wall - after) === after ? after : before);
}

/** ISO 8601, with the zone's offset. */
export function formatTime(time: number, zone: Zone): string {
  const offset = Math.abs(time) < 8.6e15 ? zone(time) : 0;
  const wall = new Date(time + offset).toISOString();
  if (zone === UTC) return wall;
  return `${wall.slice(0, -1)}${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}
