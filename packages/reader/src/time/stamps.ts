const { raw } = String;

export const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** Hours ahead of UTC. */
export const ZONE_NAMES: Readonly<Record<string, number>> = {
  ...{ UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, SAST: 2 },
  ...{ SGT: 8, HKT: 8, JST: 9, KST: 9, AWST: 8, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, BRT: -3 },
  ...{ MEZ: 1, MESZ: 2, MEST: 2, IDT: 3, TRT: 3, PKT: 5, NPT: 5.75, ICT: 7, WIB: 7, WITA: 8, MYT: 8, PHT: 8 },
  ...{ ACST: 9.5, ACDT: 10.5, AKST: -9, AKDT: -8, HST: -10, NST: -3.5, NDT: -2.5, BRST: -2 },
};
/** Each of these names several zones, so only the reader's own zone can settle it. */
export const UNCLEAR_ZONE_NAMES = ['CST', 'IST', 'BST', 'AST'];

const AREA = 'Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada';
const PLACE = raw`(?:${AREA})(?:/[A-Z][\w+-]{1,30}){1,2}`;
const ZONE_NAME = raw`(?:${[...Object.keys(ZONE_NAMES), ...UNCLEAR_ZONE_NAMES].join('|')}|${PLACE})\b`;
const HOURS = '(?:0\\d|1[0-4])';
const MINUTES = '(?:00|30|45)';
const OFFSET = raw`(?: ?(?:GMT|UTC)[+-](?:${HOURS}(?::?${MINUTES})?|\d(?::${MINUTES})?)| ?[+-]${HOURS}(?::?${MINUTES})?)(?!\d|:\d\d\b(?!\.))`;
const AFTER_OFFSET = raw`(?: ${ZONE_NAME}| \([A-Z][A-Za-z ]{1,40}(?:Time|T)\)|\[(?:${PLACE}|UTC)\]| [+-]${HOURS}(?!\d))?`;
const ZONE = raw`(?:(?<offset>${OFFSET})${AFTER_OFFSET}| ?(?<zone>Z\b|z(?![\w ])|${ZONE_NAME}))?`;
const HALF = raw`[ \u202f]?(?<half>[AP]M\b|[ap]m\b|[AaPp]\.[ \u202f\xa0]?[Mm]\.)`;
export const CLOCK = raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:(?<mark>[.,:])(?<fraction>\d{1,12}))?)?(?!\d)(?:${HALF})?${ZONE}`;
const BEFORE_CLOCK = '(?:[Tt_:@-]|,? {1,2}| - | at )';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )';
const MONTH = `(?<monthName>(?:${MONTHS.flatMap((name) => [name[0]!.toUpperCase() + name.slice(1), name.toUpperCase(), name]).join('|')})[a-z]{0,6})\\.?`;

export const DATES = [
  raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  raw`(?<one>\d\d?)(?<between>[-/.])(?<other>\d\d?)[-/.](?<year>\d{4})`,
  raw`${WEEKDAY}?(?<day>\d\d?)[-/ ]${MONTH}[-/ ](?<year>\d{4})`,
  raw`${WEEKDAY}?${MONTH} {1,2}(?<day>\d\d?),? (?<year>\d{4})`,
  raw`(?<year>\d{4})[-/ ]${MONTH}[-/ ](?<day>\d\d?)`,
];

const COMPACT_DATE = raw`(?<year>(?:19|20)?\d\d)(?<month>0[1-9]|1[0-2])(?<day>0[1-9]|[12]\d|3[01])`;
const AT_CLOCK = raw`(?=\d\d?:\d\d)`;

/** One spelling of a stamp, in parts, so that the long pattern of a clock and its zone is compiled only once. */
export interface Spelling {
  /** All that stands before the clock. */
  readonly date: string;
  readonly clock?: string;
  readonly endsInYear?: boolean;
}

export const SPELLINGS: readonly Spelling[] = [
  ...DATES.map((date) => ({ date: date + BEFORE_CLOCK + AT_CLOCK })),
  { date: raw`${WEEKDAY}${MONTH} {1,2}(?<day>\d\d?) ${AT_CLOCK}`, endsInYear: true },
  // Those of syslog and of old versions of Redis, which have no year.
  { date: raw`${MONTH} {1,2}(?<day>\d\d?) ${AT_CLOCK}` },
  { date: raw`(?<day>\d\d?) ${MONTH} ${AT_CLOCK}` },
  { date: raw`${COMPACT_DATE}(?:[T_-]| {1,2})(?=\d\d?:\d\d:\d\d)` },
  {
    date: raw`${COMPACT_DATE}[T_ -]`,
    clock: raw`(?<hour>[01]\d|2[0-3])(?<minute>[0-5]\d)(?<second>[0-5]\d)(?:[.,](?<fraction>\d{1,9}))?(?!\d)${ZONE}`,
  },
  // These two are times, but don't say which day.
  { date: raw`\d\d[-/.]\d\d[-/.]\d\d${BEFORE_CLOCK}${AT_CLOCK}` },
  { date: raw`(?=\d\d?:\d\d:\d\d)` },
];

/** Words in capitals that end as the name of a zone does. */
const NO_ZONE =
  'GET|PUT|POST|SET|NOT|OUT|NET|JWT|CRIT|ALERT|START|ABORT|AUDIT|EVENT|INPUT|RESET|PRINT|INIT|EXIT|WAIT|TEST|HOST|PORT|ROOT|BOOT|REST|MQTT|LIST|SENT|LOST|STAT|CART|CHAT';
const ODD_ZONE = new RegExp(
  raw`^(?:(?!(?:${NO_ZONE})\b)[A-Z]{2,4}T\b|(?!INF|WARN|WRN|ERR|DEBUG|DBG|TRACE|TRC|VRB|FATAL|FTL|LOG)[A-Z]{3,5}(?= \[\d+\]|\]|,")|[A-Z][a-z]+/[A-Z][a-z_]+(?=\]| +(?:\[|[A-Z]{2}))|[+-]\d\d?(?::?\d\d)?(?=\]| +(?:\[|[A-Z]{2})))`,
);

/** Whether the text after a stamp with no zone starts with what may be one that we don't know. */
export function startsWithOddZone(stamp: string, rest: string): boolean {
  return ODD_ZONE.test(rest) && /:\d\d(?:[.,]\d+)?(?: ?[ap]\.?m\.?)?$/i.test(stamp) && !/:.*[+-]/.test(stamp);
}

const LIKE_A_STAMP =
  /^.{0,60}?(?:\d\d[-/. ]\w{1,9}[-/., ].{0,12}?\d[:.]\d\d[:.]\d\d|\b[12]\d{7}[T _-]?\d\d:?\d\d:?\d\d|\d年\d)|^\W{0,2}(?:(?:\S{1,12} +){0,3}\d\d?:\d\d:\d\d|1\d{9}(?:\d{3})?\b)/;

/** For a line in which no time was found. */
export function looksStamped(text: string): boolean {
  return LIKE_A_STAMP.test(text);
}
