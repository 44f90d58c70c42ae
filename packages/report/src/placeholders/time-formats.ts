type Format = (text: string) => string;

/** A moment's parts in the local time zone, with English names as in mail headers. */
type Parts = Record<'weekday' | 'monthName' | 'year' | 'day' | 'date' | 'time' | 'zone', string>;

const DAY = /^(\d{4})[-/.:](\d\d?)[-/.:](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const CLOCK = /^([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d))?$|^([01]\d|2[0-3])([0-5]\d)([0-5]\d)?$/;
const NAMES_DAY = /\d[-/]\d\d?[-/]\d|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i;
const LAST_PLAIN_YEAR = 2199;
/** As seconds this is past the year 5000, so it must come from `Date.now()`. */
const FIRST_MILLISECONDS = 1e11;

const twoDigits = (value: string | number): string => String(value).padStart(2, '0');

function numbersIn(pattern: RegExp, text: string): string[] | undefined {
  return pattern.exec(text.trim())?.slice(1).filter(Boolean).map(twoDigits);
}

function toMoment(text: string): Date {
  if (/^-?\d+(?:\.\d+)?$/.test(text)) {
    const number = Number(text);
    return new Date(Math.abs(number) < FIRST_MILLISECONDS ? number * 1000 : number);
  }
  // Without a time, Date would take the day as UTC, which is the day before in America.
  const day = numbersIn(DAY, text);
  if (day) return new Date(`${day.join('-')}T00:00`);
  // Date finds a day in nearly any text with a number, such as "room 5".
  return new Date(NAMES_DAY.test(text) ? text : NaN);
}

function partsOf(moment: Date): Parts {
  const [weekday = '', monthName = '', day = '', year = ''] = moment.toDateString().split(' ');
  const [time = '', zone = ''] = moment.toTimeString().split(/ (?:GMT)?/);
  const date = `${year}-${twoDigits(moment.getMonth() + 1)}-${day}`;
  return { weekday, monthName, year, day, date, time, zone };
}

function spelled(spell: (parts: Parts) => string): Format {
  return (text) => {
    const moment = toMoment(text.trim());
    return Number.isNaN(moment.getTime()) ? text : spell(partsOf(moment));
  };
}

function mailDate(yearFrom: number): Format {
  return spelled(
    ({ weekday, day, monthName, year, time, zone }) =>
      `${weekday}, ${day} ${monthName} ${year.slice(yearFrom)} ${time} ${zone}`,
  );
}

function formatYear(text: string): string {
  const isYear = /^\s*\d+\s*$/.test(text) && Number(text) <= LAST_PLAIN_YEAR;
  return isYear ? text.trim() : spelled(({ year }) => year)(text);
}

function formatDate(text: string): string {
  return numbersIn(DAY, text)?.join('-') ?? spelled(({ date }) => date)(text);
}

function formatTime(text: string): string {
  return numbersIn(CLOCK, text)?.concat('00').slice(0, 3).join(':') ?? spelled(({ time }) => time)(text);
}

/** By modifier. Each leaves a text that is no moment as it is. */
export const TIME_FORMATS: ReadonlyMap<string, Format> = new Map([
  ['YEAR', formatYear],
  ['DATE', formatDate],
  ['TIME', formatTime],
  ['DT(FT)', spelled(({ date, time }) => `${date} ${time}`)],
  ['DT(ISO)', spelled(({ date, time, zone }) => `${date}T${time}${zone}`)],
  ['DT(RFC822)', mailDate(2)],
  ['DT(RFC2822)', mailDate(0)],
  [
    'DT(ASC)',
    spelled(
      ({ weekday, monthName, day, time, year }) =>
        `${weekday} ${monthName} ${day.replace(/^0/, ' ')} ${time} ${year}`,
    ),
  ],
]);
