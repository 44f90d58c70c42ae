const { raw } = String;

export const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** Hours ahead of UTC. */
export const ZONE_NAMES: Readonly<Record<string, number>> = {
  ...{ UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, SAST: 2 },
  ...{ SGT: 8, HKT: 8, JST: 9, KST: 9, AWST: 8, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, BRT: -3 },
};
/** Each of these names several zones, so only the reader's own zone can settle it. */
export const UNCLEAR_ZONE_NAMES = ['CST', 'IST', 'BST', 'AST'];

const ZONE_NAME = raw`(?:${[...Object.keys(ZONE_NAMES), ...UNCLEAR_ZONE_NAMES].join('|')})\b`;
const HOURS = '(?:0\\d|1[0-4])';
const OFFSET = raw`(?: ?(?:GMT|UTC)?[+-]${HOURS}:?(?:00|30|45)|(?:-| ?\+)${HOURS})(?!\d)`;
const ZONE = raw`(?:(?<offset>${OFFSET})(?: ${ZONE_NAME}| \([A-Z][A-Za-z ]{1,40}(?:Time|T)\))?| ?(?<zone>Z\b|z(?![\w ])|${ZONE_NAME}))?`;
const CLOCK = raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:(?<mark>[.,:])(?<fraction>\d{1,12}))?)?(?!\d)(?:[ \u202f]?(?<half>[AP]M|[ap]m)\b)?${ZONE}`;
const BEFORE_CLOCK = '(?:[Tt_:@-]|,? {1,2}| - | at )';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )';
const MONTH = `(?<monthName>(?:${MONTHS.flatMap((name) => [name[0]!.toUpperCase() + name.slice(1), name.toUpperCase(), name]).join('|')})[a-z]{0,6})\\.?`;

const DATES = [
  raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  raw`(?<one>\d\d?)[-/.](?<other>\d\d?)[-/.](?<year>\d{4})`,
  raw`${WEEKDAY}?(?<day>\d\d?)[-/ ]${MONTH}[-/ ](?<year>\d{4})`,
  raw`${WEEKDAY}?${MONTH} {1,2}(?<day>\d\d?),? (?<year>\d{4})`,
  raw`(?<year>\d{4})[-/ ]${MONTH}[-/ ](?<day>\d\d?)`,
];

/** The spellings of a time of day, with or without a date. */
const STAMPS = [
  ...DATES.map((date) => date + BEFORE_CLOCK + CLOCK),
  raw`${WEEKDAY}${MONTH} {1,2}(?<day>\d\d?) ${CLOCK} (?<year>\d{4})`,
  // syslog's, which has no year.
  raw`${MONTH} {1,2}(?<day>\d\d?) ${CLOCK}`,
  // These two are times, but don't say which day.
  raw`\d\d[-/.]\d\d[-/.]\d\d${BEFORE_CLOCK}${CLOCK}`,
  raw`(?=\d\d?:\d\d:\d\d)${CLOCK}`,
];

/** For use inside another regex, so it has no groups. */
export const ANY_STAMP = `(?:${STAMPS.join('|').replace(/\(\?<\w+>/g, '(?:')})`;

export const WHOLE_TIMES: readonly RegExp[] = [...STAMPS, ...DATES].map(
  (source) => new RegExp(`^${source}$`),
);
