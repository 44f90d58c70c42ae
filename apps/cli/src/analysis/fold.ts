const { raw } = String;

const MAX_LENGTH = 400;
const HEX = '[\\da-fA-F]';
const UUID = `${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}`;
const TOKEN = raw`(?=[A-Za-z]*\d)(?:0x${HEX}+|(?=\d*[a-fA-F])${HEX}{6,}|(?=\d*[A-Za-z])(?=(?:[A-Za-z]*\d){3}|(?:[A-Za-z]*\d+[A-Za-z]){2}|\w{14})[A-Za-z\d]{8,})`;

export const TIME = raw`\b\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?(?![\w-])|\b\d\d?:\d\d:\d\d(?:[.,]\d+)?(?![\w:])`;

/** What has digits, and yet tells one fault from another: a property's name, an HTTP status or an error's code. */
export const KEPT = [
  raw`\((?:reading|setting) '[A-Za-z_$][\w$]*'\)`,
  raw`\b(?:[Ss]tatus(?:[ _]?[Cc]ode)?|HTTP(?:/[\d.]+)?|[Rr]esponse|responded(?: with)?|answered|returned)"?[:= ] ?[1-5]\d\d(?![\w-]|[.,]\d| ?(?:ms|rows|bytes|items)\b)`,
  raw`\b[1-5]\d\d(?= (?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|Bad|Unauthorized|Forbidden|Not|Conflict|Unprocessable|Too|Internal|Service|Gateway)\b)`,
  raw`\b(?:failed|thrown|aborted) [1-5]\d\d$`,
  raw`\b(?:(?:[Ee]rror|exit) (?:code|status)|[Ee]rrno|SQLSTATE|code)"?[:= ] ?-?\d[\dA-Z]{0,4}(?![\w-])`,
  raw`\b(?:ORA-|SQL|TS|E)\d{4,5}\b`,
].join('|');

/** What is kept, a time, an address, an id or a number. The first that fits is taken. */
const VARYING = new RegExp(
  [
    `(${KEPT})`,
    `(${TIME})`,
    raw`((?<![\w.+-])[\w.+-]{1,64}@[A-Za-z\d-]+\.[A-Za-z\d.-]*[A-Za-z]\b|(?:::ffff:|\b)\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?\b|(?<![\w:])\[?(?=[\da-f:]*\d)(?:[\da-f]{0,4}:){2,8}[\da-f]{1,5}\]?(?::\d+)?(?![\w:]))`,
    raw`((?<![A-Za-z\d])${UUID}(?![A-Za-z\d])|\breq-[\da-z]{1,7}\b|(?<![A-Za-z\d])${TOKEN}(?![A-Za-z\d]))`,
    raw`(?:(?<![\w>-])-)?(?<![A-Za-z\d])\d+(?:[.,]\d+)*`,
  ].join('|'),
  'g',
);

/** The groups have no names, as V8 would make an object of them for each match. */
function placeholder(_found: string, kept?: string, time?: string, address?: string, id?: string): string {
  return kept ?? (time ? '<time>' : address ? '<address>' : id ? '<id>' : '<n>');
}

const MAX_REMEMBERED = 1000;
const remembered = new Map<string, string>();

/** A message's first line, with `<n>`, `<id>`, `<address>` and `<time>` in place of what varies. */
export function foldText(text: string): string {
  if (text.length <= MAX_LENGTH && !/[\d@\n]|req-/.test(text)) return text;
  const line = text.slice(0, MAX_LENGTH).split('\n', 1)[0]!;
  let folded = remembered.get(line);
  if (folded === undefined) {
    folded = line.replace(VARYING, placeholder);
    // Texts that come only once would otherwise keep out those that recur.
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    if (text === line) remembered.set(line, folded);
  }
  return folded;
}

export function withoutQuery(url: string): string {
  return url.split(/[?#]/, 1)[0]!;
}

export function foldUrl(url: string): string {
  return foldText(withoutQuery(url));
}

const WHOLE_ID = new RegExp(`^(?:${UUID}|(?=.{12})${TOKEN})$`);

export function looksLikeId(text: string): boolean {
  return WHOLE_ID.test(text);
}
