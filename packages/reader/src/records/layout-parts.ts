// The pieces of regex from which layouts are made.
const { raw } = String;

/** Words that are levels wherever a level may stand. */
export const CLEAR =
  'trace debug info warn warning error fatal critical severe verbose silly trc vrb dbg inf wrn err ftl debu erro eror fata crit dpanic';
/** Words that a message or a logger's name may also start with. */
const UNCLEAR = 'log notice alert emerg emergency panic fine finer finest information';

export const either = (words: string, ...cases: ((word: string) => string)[]): string =>
  words
    .split(' ')
    .flatMap((word) => cases.map((spell) => spell(word)))
    .join('|');
export const lower = (word: string): string => word;
export const upper = (word: string): string => word.toUpperCase();
const title = (word: string): string => upper(word[0]!) + word.slice(1);

export const ANY_WORD = either(`${CLEAR} ${UNCLEAR} http`, lower, upper, title);
export const CLEAR_WORD = either(CLEAR, lower, upper, title);
export const CLEAR_CAPITALS = either(CLEAR, upper);
/** With no mark around it, `Error` is the start of a sentence. */
const BARE_WORD = raw`(?:${either(CLEAR, lower, upper)}|${either(UNCLEAR, upper)})(?=[\s|]|$)`;

export const LEVEL_WORD = `(?:${ANY_WORD})`;
export const LEVEL = `(?<level>${ANY_WORD})`;
export const CAPITALS = `(?<level>${either(`${CLEAR} ${UNCLEAR}`, upper)})`;
export const NAME = raw`(?<tag>[\w.$:/@-]{1,200})`;
export const BRACKETED_NAME = raw`\[(?!\d+\])(?<tag>[^\]\s{"]{1,80})\]`;
export const THREAD = raw`\[(?<thread>[^\]\n]{1,80})\]`;
export const EXACT_TIME = raw`\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z`;
export const AFTER = raw`(?:[\s|]{0,20}(?:[-:|] +)?)`;
/** `[warn]`, `<warn>`, `warn:`, `Warn |` or a bare `WARN`. */
export const marked = (words: string): string =>
  raw`(?:[[<(] {0,4}(?=(?:${words}) {0,4}[\]>)])|(?=(?:${words})(?::|\t|  | \|)|${BARE_WORD}))${LEVEL}(?![A-Za-z]) {0,4}[\]>)]?:?${AFTER}`;
