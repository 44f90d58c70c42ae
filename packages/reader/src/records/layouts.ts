import {
  AFTER,
  ANY_WORD,
  BRACKETED_NAME,
  CAPITALS,
  CLEAR,
  CLEAR_CAPITALS,
  CLEAR_WORD,
  either,
  EXACT_TIME,
  LEVEL,
  lower,
  marked,
  NAME,
  THREAD,
  upper,
} from './layout-parts.js';
import { linePattern, STAMP, type LinePattern } from './line-pattern.js';

const { raw } = String;

export interface Layout {
  readonly name: string;
  /** A whole line. A test reads it, and finds it in the docs. */
  readonly sample: string;
  /** Its groups are those of a user's pattern. What it matches is not shown again. */
  readonly pattern: LinePattern;
  /** It counts only after a time, which has been taken off the line. */
  readonly afterTime: boolean;
  /** Of a line that names none. */
  readonly level?: string;
  /** By the signs that it has for them. */
  readonly levels?: Readonly<Record<string, string>>;
  /** The message is on the next line, if this one has none or ends in a colon. */
  readonly goesOn?: boolean;
  /** The fields stay in the message, and those that are numbers are read as such. */
  readonly isAccess?: boolean;
  /** No layout above it fits a line that it fits, so it may be tried out of turn. */
  readonly isDistinct?: boolean;
}

type Make = (name: string, sample: string, source: string, more?: Partial<Layout>) => Layout;

const afterTime: Make = (name, sample, source, more) => ({
  name,
  sample,
  pattern: linePattern(` {0,8}${source}`),
  afterTime: true,
  ...more,
});
const anywhere: Make = (name, sample, source, more) => ({
  name,
  sample,
  pattern: linePattern(source),
  afterTime: false,
  ...more,
});
const access: Make = (name, sample, source, more) =>
  anywhere(name, sample, source, { isAccess: true, ...more });

const [ISO, PLAIN] = ['2026-03-02T09:00:00.000Z', '2026-03-02 09:00:00'];
const UUID = '8f507cfc-0000-4697-b07a-ac58fc914c95';
const METHOD = '(?<method>GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE)';
const STATUS = raw`(?<status>[1-5]\d\d|-)`;
const QUOTED = raw`(?:[^"\\]|\\.){0,4000}`;

/** The starts of text lines. The first that fits is taken. */
export const LAYOUTS: readonly Layout[] = [
  anywhere(
    '.NET',
    'fail: Shop.Db[1] lost',
    raw`(?<level>trce|dbug|info|warn|fail|crit): (?<tag>[\w.<>+-]{1,200})\[(?<eventId>-?\d+)\](?: |$)`,
    { goesOn: true },
  ),
  anywhere("Go's server", 'http: panic serving 10.0.0.8:51000: lost', '(?=http2?: panic serving )', {
    level: 'error',
  }),
  afterTime(
    'Spring Boot',
    `${PLAIN} ERROR 7 --- [main] c.e.Db : lost`,
    raw`${CAPITALS} +(?<pid>\d+) --- (?:\[[^\]]{0,80}\] )??${THREAD} (?:\[[^\]]{0,80}\] )?${NAME} +: `,
  ),
  afterTime(
    'Logback, Log4j',
    `${PLAIN} [main] ERROR c.e.Db - lost`,
    raw`${THREAD} ${CAPITALS} +${NAME} +--? `,
  ),
  afterTime('log4js', `[${ISO}] [ERROR] db - lost`, raw`\[${CAPITALS} ?\] ${NAME} - `),
  afterTime("Python's logging", `${PLAIN},000 - db - ERROR - lost`, raw`- ${NAME} - ${CAPITALS} - `),
  afterTime('Loguru', `${PLAIN} | ERROR | db:run:3 - lost`, raw`\| ${CAPITALS} *\| ${NAME} - `),
  afterTime(
    'pino-pretty',
    `[${PLAIN}] ERROR (db/7): lost`,
    raw`${CAPITALS} \((?:(?<tag>[^/)\s]{1,80})/)?(?<pid>\d+)(?: on (?<hostname>[^)]{1,80}))?\): `,
  ),
  afterTime(
    'pino-pretty with no pid',
    `[${PLAIN}] ERROR (db): lost`,
    raw`${CAPITALS} \((?<tag>[^)\s]{1,80})\): `,
  ),
  afterTime(
    "zap's console",
    `${ISO}\tERROR\tdb.go:3\tlost`,
    raw`${LEVEL}\t(?:(?<tag>[\w.-]{1,80})\t(?!\{))?(?:(?<caller>\S{1,200}:\d+)\t)?`,
  ),
  afterTime(
    'Serilog, env_logger',
    `[${PLAIN} ERR db] lost`,
    raw`${CAPITALS}(?: {1,4}${NAME})? {0,4}\](?: |$)`,
  ),
  afterTime(
    'MySQL, MariaDB',
    `${ISO} 4 [ERROR] [MY-012592] [InnoDB] lost`,
    raw`(?=\d{1,20} \[(?:Note|System|\w+\] \[MY-)|\[Note\])(?:(?<thread>\d+) )?\[(?<level>\w+)\] (?:\[(?<code>MY-\d+)\] ${BRACKETED_NAME} )?`,
    { levels: { Note: 'info', System: 'notice' } },
  ),
  afterTime(
    'A name, then a level',
    `${ISO} [db] error: lost`,
    raw`(?:[-|] )?(?!\[(?:${CLEAR_WORD})\])${BRACKETED_NAME}:? *${marked(CLEAR_WORD)}`,
  ),
  afterTime(
    'A level, then a name',
    `${ISO} ERROR [db] lost`,
    raw`(?:[-|] )?${marked(ANY_WORD)}(?:${BRACKETED_NAME}:? +)?`,
  ),
  afterTime(
    "Apache's error log",
    '[Mon Mar 02 09:00:00 2026] [core:error] lost',
    raw`\[(?<tag>\w{0,40}):${LEVEL}\d?\] `,
  ),
  afterTime(
    'PostgreSQL, and others with a process or thread',
    `${PLAIN} UTC [7] ERROR: lost`,
    raw`(?=(?:(?:\[[^\]\n]{1,80}\]:?|\([^)\n]{1,80}\):?|\d{1,10}|[-|]) {0,8}){1,6}(?:[\w[\]-]{0,63}@[\w[\]-]{0,63} )?(?<![\w])${marked(ANY_WORD)})`,
  ),
  afterTime(
    "PostgreSQL's details",
    `${PLAIN} UTC [7] STATEMENT:  select 1`,
    raw`(?=\[\d+\]\S{0,9} (?:\S{1,130} )?(?:STATEMENT|DETAIL|HINT|CONTEXT|QUERY|LOCATION):  )`,
    { level: 'info' },
  ),
  afterTime(
    "PostgreSQL's CSV",
    `${PLAIN} UTC,"ann","shop",7,ERROR,22012,"lost"`,
    raw`(?=[",].{0,500}?,${CAPITALS},[\dA-Z]{5},")`,
  ),
  // Only a dot or padding tells a name from a message's first word.
  afterTime(
    'Python, in columns',
    `${PLAIN} shop.db ERROR lost`,
    raw`(?=\w{1,80}\.\w|\S{1,80}  |\S{1,80} \S{1,9}  )${NAME} +${CAPITALS} +`,
  ),
  afterTime('Celery', `[${PLAIN},000: ERROR/MainProcess] lost`, raw`${CAPITALS}/(?<thread>[^\]]{1,80})\] `),
  afterTime(
    'Laravel, Symfony',
    `[${PLAIN}] production.ERROR: lost`,
    raw`(?<tag>[\w.-]{1,80})\.${CAPITALS}: `,
  ),
  afterTime(
    'Airflow',
    `[${PLAIN},000] {db.py:5} ERROR - lost`,
    raw`\{\{?(?<caller>[^{}\s]{1,200})\}\}? ${CAPITALS} - `,
  ),
  // Only the marks or the columns around a letter tell it from a word.
  afterTime(
    'A level of one letter',
    `${PLAIN} [E] lost`,
    raw`(?=\[.\] |<.> |\| . \| |./[\w.-]{2,80} *[(:]|. +[A-Z_-]+ +\[|\d+ +\d+ . \S+ *: )(?:(?<pid>\d+) +(?<thread>\d+) )?(?:[[<]|\| )?(?<level>[VTDIWEF])(?:[\]>] | \| |[/ ] *(?<tag>[\w.-]+) *(?:\( *\d+\))?:? *)`,
    { levels: { V: 'verbose' } },
  ),
  anywhere(
    "Android's logcat",
    '03-02 09:00:00.000 7 9 E db: lost',
    raw`(?<month>[01]\d)-(?<day>[0-3]\d) (?<clock>\d\d:\d\d:\d\d\.\d+) +(?:(?<pid>\d+) +(?<thread>\d+) )?(?<level>[VDIWEF])[ /](?<tag>.{0,100}?) *(?:\( *\d+\))?:(?: |$)`,
    { levels: { V: 'verbose' } },
  ),
  anywhere(
    'Tornado, Jupyter',
    '[E 260302 09:00:00 db:3] lost',
    raw`\[(?<level>[DIWEC]) ${STAMP} ${NAME}\] `,
    { levels: { C: 'fatal' } },
  ),
  anywhere(
    'PHP',
    '[02-Mar-2026 09:00:00 UTC] PHP Fatal error: lost',
    raw`(?=PHP (?:[A-Za-z ]{0,20} (?=error))?(?<level>error|Warning|Notice|Deprecated): )`,
    { levels: { Deprecated: 'notice' } },
  ),
  anywhere(
    'Nest',
    '[Nest] 7 - 03/21/2026, 9:00:00 AM ERROR [db] lost',
    raw`\[[\w -]{1,40}\] (?<pid>\d+) +[-–] (?<time>\S.{6,40}?) +${CAPITALS} (?:\[(?<tag>[^\]]{1,80})\] )?`,
  ),
  anywhere(
    'Lambda, from Python',
    `[ERROR]\t${ISO}\t${UUID}\tlost`,
    raw`\[${CAPITALS}\]\t${STAMP}\t(?<requestId>[\w-]{36})\t`,
  ),
  anywhere(
    'Rails',
    'E, [2026-03-02T09:00:00.000000 #7] ERROR -- db: lost',
    raw`[DIWEFA], \[${STAMP} ?#(?<pid>\d+)\] +(?<level>[A-Z]{3,5}) -- (?<tag>\S{0,80}): (?:\[(?<requestId>[\da-f-]{32,36})\] ?)?`,
    { isDistinct: true },
  ),
  anywhere(
    'Redis',
    '7:M 02 Mar 2026 09:00:00.000 # lost',
    raw`(?:(?<pid>\d+):(?<role>[MSCX])|\[\d+\]) ${STAMP} (?<level>[.*#-]) `,
    { levels: { '.': 'debug', '-': 'verbose', '*': 'notice', '#': 'warning' }, isDistinct: true },
  ),
  anywhere(
    'npm',
    'npm error code E404',
    raw`(?:(?<tag>npm)|\d{1,7}) (?<level>silly|verbose|timing|http|info|notice|warn|error|(?<=npm )(?:sill|verb|WARN|ERR!))(?: |$)`,
    { levels: { sill: 'silly', verb: 'verbose', timing: 'verbose' } },
  ),
  anywhere(
    'A level, then a time',
    `ERROR [${PLAIN}] lost`,
    raw`\[?${LEVEL}(?![A-Za-z]) {0,4}\]?[:|]?\s{0,8}\[?${STAMP}\]?${AFTER}(?:${BRACKETED_NAME}:? +)?`,
  ),
  anywhere(
    'The dump of simple',
    `[CROAK] [${ISO}] lost`,
    raw`\[(?<level>MSG|CARP|CLUCK|CROAK|CONFESS)\] \[(?<time>${EXACT_TIME})\] (?:${BRACKETED_NAME} )?`,
  ),
  anywhere(
    'The dump of simple, with a tag',
    `[STEP] [${ISO}] lost`,
    raw`\[(?<tag>[^\]]{1,80})\] \[(?<time>${EXACT_TIME})\] (?!\[?(?:${CLEAR_CAPITALS})\b)`,
    { level: 'log' },
  ),
  anywhere(
    'klog',
    'E0302 09:00:00.000000 7 db.go:3] lost',
    raw`(?<level>[IWEF])(?<month>[01]\d)(?<day>[0-3]\d) (?<clock>\d\d:\d\d:\d\d\.\d+) +\d+ (?<caller>\S{1,200})\] `,
    { isDistinct: true },
  ),
  anywhere("Python's default", 'ERROR:db:lost', raw`${CAPITALS}:(?<tag>[\w.]{1,80}):`),
  anywhere(
    "winston's simple",
    'error: lost',
    raw`(?<level>${either(`${CLEAR} http panic`, lower, upper)}):(?:\s+|$)`,
  ),
  anywhere('A level in brackets', '[error] lost', raw`\[ ?(?<level>${CLEAR_WORD}) ?\]:?\s*`),
  anywhere('A level in capitals', 'ERROR lost', raw`(?<level>${CLEAR_CAPITALS})(?:\[\d+\])?\s${AFTER}`),
  anywhere('Next.js', ' ⨯ Error: lost', ' {0,3}(?<level>[⨯⚠✓○▲]) ', {
    levels: { '⨯': 'error', '⚠': 'warn', '✓': 'info', '○': 'info', '▲': 'info' },
  }),
  anywhere('consola', '✖ lost', `(?:${BRACKETED_NAME} )?(?<level>[✖⚠ℹ✔⚙]) `, {
    levels: { '✖': 'error', '⚠': 'warn', ℹ: 'info', '✔': 'info', '⚙': 'debug' },
  }),
  anywhere(
    "Lambda's own lines",
    `END RequestId: ${UUID}`,
    raw`(?=(?:START|END|REPORT) RequestId: (?<requestId>[\w-]{36}))`,
    { level: 'info' },
  ),
  anywhere(
    "Lambda's timeout, and Java's crash",
    'Task timed out after 3.00 seconds',
    raw`(?=Task timed out after \d|Exception in thread ")`,
    { level: 'error' },
  ),
  anywhere("Go's crash", 'fatal error: concurrent map writes', '(?=fatal error: )', { level: 'fatal' }),
  anywhere(
    "Rust's panic",
    "thread 'main' panicked at src/main.rs:2:5:",
    raw`(?=thread '[^']{0,200}' (?:\(\d+\) )?panicked at )`,
    { level: 'error', goesOn: true },
  ),
  access(
    "nginx, Apache, and morgan's combined and common",
    '::1 - - [02/Mar/2026:09:00:00 +0000] "GET /a HTTP/1.1" 500 2',
    raw`(?:(?<vhost>\S{1,200}) )??(?<remoteAddress>\S{1,100}) \S{1,100} (?<user>\S{1,100}) \[${STAMP}\] "(?:(?:(?<method>[A-Z-]{3,20}) (?<url>(?:[^"\\ ]|\\.){1,8000})(?: (?<protocol>[^" ]{1,20}))?|${QUOTED})" ${STATUS} (?<bytes>\d+|-)(?: "(?<referrer>${QUOTED})" "(?<userAgent>${QUOTED})")?)?`,
  ),
  access(
    'uWSGI',
    '[pid: 7|app: 0|req: 1/1] ::1 () {34 vars in 600 bytes} [Mon Mar 2 09:00:00 2026] GET /a => generated 2 bytes in 12 msecs (HTTP/1.1 500)',
    raw`\[pid: (?<pid>\d+)\|[^\]]{1,80}\] (?<remoteAddress>\S{0,100}) \((?<user>[^)]{1,100})?\) \{[^}]{1,80}\} \[${STAMP}\] (?<method>\S{1,20}) (?<url>\S{1,8000}) => generated (?<bytes>\d+) bytes in (?:(?<responseTime>\d+) msecs|\d+ micros)[^(]{1,40}(?:\(\) )?\((?<protocol>\S{1,20}) ${STATUS}\)`,
    { isDistinct: true },
  ),
  access(
    "morgan's dev",
    'GET /a 500 1.200 ms - 2',
    raw`${METHOD} (?<url>\S{1,8000}) ${STATUS} (?<responseTime>[\d.]+|-) ms - (?<bytes>\d+|-)`,
    { isDistinct: true },
  ),
  access(
    "morgan's short and tiny",
    'GET /a 500 2 - 1.200 ms',
    raw`(?:(?<remoteAddress>\S{1,100}) (?<user>\S{1,100}) )?${METHOD} (?<url>\S{1,8000}) (?:(?<protocol>HTTP/[\d.]+) )?${STATUS} (?<bytes>\d+|-) - (?<responseTime>[\d.]+|-) ms`,
  ),
  access(
    "Next.js's requests",
    ' GET /a 500 in 12ms',
    raw` ?${METHOD} (?<url>\S{1,8000}) ${STATUS} in (?<responseTime>\d+)ms`,
    { isDistinct: true },
  ),
];
