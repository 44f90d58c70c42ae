const START = /^\{"level":[1-6]0,"time":1\d{12},/;
const [LEVEL_AT, TIME_AT, ZERO] = [9, 19, 48];
/** Where the members after pino's level and time begin. */
export const MEMBERS_AT = 33;

/** The level's number, if the line starts as pino's do. No other key can then give the level. */
export function pinoLevel(line: string): number | undefined {
  return START.test(line) ? (line.charCodeAt(LEVEL_AT) - ZERO) * 10 : undefined;
}

/** Only for a line that has a `pinoLevel`. */
export function pinoTime(line: string): number {
  let time = 0;
  for (let at = TIME_AT; at < MEMBERS_AT - 1; at++) time = time * 10 + (line.charCodeAt(at) - ZERO);
  return time;
}
