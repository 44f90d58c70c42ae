import { ANY_STAMP } from '../time/stamps.js';

const { raw } = String;

/** Words that are levels wherever a level may stand. */
const CLEAR =
  'trace debug info warn warning error fatal critical severe verbose silly trc dbg inf wrn err ftl debu erro eror fata crit dpanic';
/** Words that a message or a logger's name may also start with. */
const UNCLEAR = 'log notice alert emerg emergency panic fine finer finest information';

const either = (words: string, ...cases: ((word: string) => string)[]): string =>
  words
    .split(' ')
    .flatMap((word) => cases.map((spell) => spell(word)))
    .join('|');
const lower = (word: string): string => word;
const upper = (word: string): string => word.toUpperCase();
const title = (word: string): string => upper(word[0]!) + word.slice(1);

const ANY_WORD = either(`${CLEAR} ${UNCLEAR} http`, lower, upper, title);
const CLEAR_WORD = either(CLEAR, lower, upper, title);
/** With no mark around it, `Error` is the start of a sentence. */
const BARE_WORD = raw`(?:${either(CLEAR, lower, upper)}|${either(UNCLEAR, upper)})(?=[\s|]|$)`;

export const LEVEL_WORD = `(?:${ANY_WORD})`;
const LEVEL = `(?<level>${ANY_WORD})`;
const CAPITALS = `(?<level>${either(`${CLEAR} ${UNCLEAR}`, upper)})`;
const NAME = raw`(?<tag>[\w.$:/@-]{1,200})`;
const BRACKETED_NAME = raw`\[(?!\d+\])(?<tag>[^\]\s{"]{1,80})\]`;
const THREAD = raw`\[(?<thread>[^\]\n]{1,80})\]`;
const EXACT_TIME = raw`\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z`;
const AFTER = raw`(?:[\s|]{0,20}(?:[-:|] +)?)`;
/** `[warn]`, `<warn>`, `warn:`, `Warn |` or a bare `WARN`. */
const marked = (words: string): string =>
  raw`(?:[[<(] {0,4}(?=(?:${words}) {0,4}[\]>)])|(?=(?:${words})(?::|\t|  | \|)|${BARE_WORD}))${LEVEL}(?![A-Za-z]) {0,4}[\]>)]?:?${AFTER}`;

export interface Layout {
  /** Its groups are those of a user's pattern. What it matches is not shown again. */
  readonly pattern: RegExp;
  readonly afterTime: boolean;
  /** Of a line that names none. */
  readonly level?: string;
}

const afterTime = (source: string): Layout => ({ pattern: new RegExp(`^ {0,8}${source}`), afterTime: true });
const anywhere = (source: string): Layout => ({ pattern: new RegExp(`^${source}`), afterTime: false });

/** The starts of text lines. A time before all else has already been taken off. */
export const LAYOUTS: readonly Layout[] = [
  // Spring Boot
  afterTime(
    raw`${CAPITALS} +(?<pid>\d+) --- (?:\[[^\]]{0,80}\] )??${THREAD} (?:\[[^\]]{0,80}\] )?${NAME} +: `,
  ),
  // Logback and Log4j
  afterTime(raw`${THREAD} ${CAPITALS} +${NAME} +--? `),
  // log4js
  afterTime(raw`\[${CAPITALS} ?\] ${NAME} - `),
  // Python's logging, and Loguru
  afterTime(raw`- ${NAME} - ${CAPITALS} - `),
  afterTime(raw`\| ${CAPITALS} *\| ${NAME} - `),
  // pino-pretty
  afterTime(raw`${CAPITALS} \((?:(?<tag>[^/)\s]{1,80})/)?(?<pid>\d+)(?: on (?<hostname>[^)]{1,80}))?\): `),
  afterTime(raw`${CAPITALS} \((?<tag>[^)\s]{1,80})\): `),
  // zap's console encoder
  afterTime(raw`${LEVEL}\t(?:(?<tag>[\w.-]{1,80})\t(?!\{))?(?:(?<caller>\S{1,200}:\d+)\t)?`),
  // winston's printf and most others: a level, with a name before or after it
  afterTime(raw`(?:[-|] )?(?!\[(?:${CLEAR_WORD})\])${BRACKETED_NAME}:? *${marked(CLEAR_WORD)}`),
  afterTime(raw`(?:[-|] )?${marked(ANY_WORD)}(?:${BRACKETED_NAME}:? +)?`),
  // The same after a process, a thread or the like, which is still shown
  afterTime(
    raw`(?=(?:(?:\[[^\]\n]{1,80}\]:?|\([^)\n]{1,80}\):?|\d{1,10}|[-|]) {0,8}){1,6}(?<![\w])${marked(ANY_WORD)})`,
  ),
  // Python's `%(name)-12s %(levelname)-8s`. Only a dot or padding tells a name from a message's first word.
  afterTime(raw`(?=\w{1,80}\.\w|\S{1,80}  |\S{1,80} \S{1,9}  )${NAME} +${CAPITALS} +`),

  // Celery
  afterTime(raw`${CAPITALS}/(?<thread>[^\]]{1,80})\] `),
  // Nest
  anywhere(
    raw`\[[\w -]{1,40}\] (?<pid>\d+) +- (?<time>\S.{6,40}?) +${CAPITALS} (?:\[(?<tag>[^\]]{1,80})\] )?`,
  ),
  // Lambda, from Python
  anywhere(raw`\[${CAPITALS}\]\t(?<time>${ANY_STAMP})\t(?<requestId>[\w-]{36})\t`),
  // A level, then a time
  anywhere(
    raw`\[?${LEVEL} {0,4}\]?[:|]?\s{0,8}\[?(?<time>${ANY_STAMP})\]?${AFTER}(?:${BRACKETED_NAME}:? +)?`,
  ),
  // The dump of `simple`, whose other lines have a level and then a time
  anywhere(
    raw`\[(?<level>MSG|CARP|CLUCK|CROAK|CONFESS)\] \[(?<time>${EXACT_TIME})\] (?:${BRACKETED_NAME} )?`,
  ),
  {
    ...anywhere(raw`\[(?<tag>[^\]]{1,80})\] \[(?<time>${EXACT_TIME})\] (?!\[?(?:${either(CLEAR, upper)})\b)`),
    level: 'log',
  },
  // klog
  anywhere(
    raw`(?<level>[IWEF])(?<month>[01]\d)(?<day>[0-3]\d) (?<clock>\d\d:\d\d:\d\d\.\d+) +\d+ (?<caller>\S{1,200})\] `,
  ),
  // Python's default
  anywhere(raw`${CAPITALS}:(?<tag>[\w.]{1,80}):`),
  // winston's simple format, and others with no time
  anywhere(raw`(?<level>${either(`${CLEAR} http panic`, lower, upper)}):(?:\s+|$)`),
  anywhere(raw`\[ ?(?<level>${CLEAR_WORD}) ?\]:?\s*`),
  anywhere(raw`(?<level>${either(CLEAR, upper)})(?:\[\d+\])?\s${AFTER}`),
  // What Lambda, Java and Go say for themselves
  { ...anywhere(raw`(?=(?:START|END|REPORT) RequestId: (?<requestId>[\w-]{36}))`), level: 'info' },
  { ...anywhere(raw`(?=Task timed out after \d|Exception in thread ")`), level: 'error' },
  { ...anywhere('(?=fatal error: )'), level: 'fatal' },
  // Access logs, which have no level
  anywhere(raw`(?=\S{1,100} \S{1,100} \S{1,100} \[(?<time>${ANY_STAMP})\] ")`),
];
