import { levelRank, type Fields, type ItemInit } from '@log-message/item';
import type { Dialect } from '../dialect.js';
import { TIME_PREFIX } from '../envelopes/prefixes.js';
import { NO_WRAPPING, type Content } from '../envelopes/unwrapper.js';
import type { Place } from '../lines/splitter.js';
import { crashError } from '../records/crash-error.js';
import { errorInTrace } from '../records/errors.js';
import { fieldsRecord } from '../records/fields-record.js';
import { groupsRecord } from '../records/groups-record.js';
import { isNotice } from '../records/hold-lines.js';
import { brokenRecord, withFirstKeys } from '../records/json-start.js';
import { readLevel } from '../records/levels.js';
import { overRecord, type LogRecord } from '../records/log-record.js';
import { parseObject } from '../records/parse-object.js';
import { slowQueryRecord, startsSlowQuery } from '../records/slow-query.js';
import { wholeNotice } from '../records/whole-notice.js';
import { textRecord, withEndingFields } from '../records/text-record.js';
import type { Calendar } from '../time/calendar.js';
import { ownRecord, startAfterTear } from './own-record.js';
import { hasOwnLevel, TextJoiner, type JoinedText } from './text-joiner.js';
import { hasFrame } from './trace-lines.js';

/** All that one or more lines say of an item. */
export interface Assembled {
  readonly record: LogRecord;
  /** Instead, for a line of a journal. */
  readonly own?: ItemInit;
  readonly raw: string;
  readonly place: Place;
  readonly object?: Fields;
  readonly shown?: string;
  readonly wrapped: boolean;
}

const MAX_WRITERS = 100;

/** Makes records from the contents of lines, in order. */
export class Assembler {
  readonly #dialect: Dialect;
  readonly #calendar: Calendar;
  readonly #where: (line: number) => { name: string; line: number };
  readonly #onRecord: (assembled: Assembled) => void;
  /** By the outermost writer, so that a trace that another's line interrupts keeps its level. */
  readonly #joiners = new Map<string, TextJoiner>();
  /** That of the latest line. */
  texts: TextJoiner;

  constructor(
    dialect: Dialect,
    calendar: Calendar,
    where: (line: number) => { name: string; line: number },
    onRecord: (assembled: Assembled) => void,
  ) {
    this.#dialect = dialect;
    this.#calendar = calendar;
    this.#where = where;
    this.#onRecord = onRecord;
    this.texts = this.#newJoiner();
  }

  take(content: Content): void {
    if (content.wrapping !== NO_WRAPPING) this.#turnTo(content.wrapping.writer.split('/', 1)[0]!);
    if (content.object) return this.#takeObject(content, content.object);
    const { text, wrapping } = content;
    if (text.trim() === '' && (wrapping.prefix !== TIME_PREFIX || this.texts.isOpen)) return;
    const start = startAfterTear(text);
    if (start === undefined) return this.#takeText(content);
    // The first part is whole too, if it lacks only its line end.
    for (const part of [text.slice(0, start), text.slice(start)])
      this.take({ ...content, text: part, whole: part, object: parseObject(part) });
  }

  /** The time of a line that the short cuts passed over. */
  timeOf(line: string): number | undefined {
    const { format } = this.#dialect;
    const object = parseObject(line);
    if (object) return (ownRecord(object, () => this.#where(0)) ?? this.#recordOf(object, line)).time;
    return format === 'auto' ? brokenRecord(line, this.#calendar).time : undefined;
  }

  #newJoiner(): TextJoiner {
    return new TextJoiner(this.#dialect.maxLineBytes, (text) =>
      this.#onRecord(joinedRecord(text, this.#calendar)),
    );
  }

  #turnTo(writer: string): void {
    if (this.#joiners.get(writer) === this.texts) return;
    this.texts.pause();
    if (this.#joiners.size === MAX_WRITERS) this.#joiners.clear();
    this.texts = this.#joiners.get(writer) ?? this.#newJoiner();
    this.#joiners.set(writer, this.texts);
  }

  #recordOf(object: Fields, text: string): LogRecord {
    const { pattern } = this.#dialect;
    const record = fieldsRecord(withFirstKeys(object, text), this.#calendar);
    const groups = pattern && !(record.level && record.time) ? pattern.exec(text)?.groups : undefined;
    return groups ? overRecord(groupsRecord(groups, this.#calendar), record) : record;
  }

  #takeObject(content: Content, object: Fields): void {
    const { text, whole, wrapping, place } = content;
    const own = ownRecord(object, () => this.#where(place.line));
    let record = own ? {} : this.#recordOf(object, text);
    const isRecord = own !== undefined || (record.message ?? record.level) !== undefined;
    if (
      !isRecord &&
      (wrapping.prefix !== undefined || (this.texts.isOpen && /^\s/.test(text)) || this.texts.awaitsObject)
    )
      return this.#takeText(content);
    this.texts.close();
    if (wrapping !== NO_WRAPPING) record = overRecord(wrapping.record, record);
    // With no message, the line itself is what a reader would search.
    record.message ??= whole.trim();
    this.#onRecord({ record, own, raw: whole, place, object, wrapped: wrapping !== NO_WRAPPING });
  }

  #takeText(content: Content): void {
    const { format } = this.#dialect;
    const { text, groups, wrapping } = content;
    const isBroken = !content.object && text.startsWith('{"');
    // Broken JSON stays alone, as the short cuts can't tell it from sound JSON.
    const isAlone = format === 'lines' || isBroken;
    let own: LogRecord = { message: text };
    if (groups)
      own = withEndingFields(groupsRecord(groups, this.#calendar), groups.message ?? text, this.#calendar);
    else if (format === 'auto')
      own = isBroken
        ? brokenRecord(text, this.#calendar)
        : textRecord(text, wrapping.prefix === TIME_PREFIX, this.#calendar);
    if (isAlone) this.texts.close();
    this.texts.take({ content, own });
    if (isAlone) this.texts.close();
  }
}

function joinedRecord({ head, isFirst, lines, place }: JoinedText, calendar: Calendar): Assembled {
  const { own, content } = head;
  const outer = content.wrapping.record;
  let record = overRecord(outer, own);
  // Lambda's level is that of the console's method, and a logger may have printed its own through that.
  if (content.wrapping.prefix === 'Lambda' && rankOf(outer) > rankOf(own)) record.level = outer.level;
  if (record.yearlessTime && !isLoggedAt(record, own)) record.time = record.yearlessTime;
  const raw = lines.map((line) => line.whole).join('\n');
  let shown = lines.map((line, at) => (isFirst && at === 0 ? record.message : line.text)).join('\n');
  if (own.goesOn) shown = shown.trimStart();
  if (isFirst && isNotice(own.message)) {
    record = wholeNotice(record, shown, calendar);
    shown = record.message!;
  }
  if (isFirst && startsSlowQuery(content.text)) record = overRecord(record, slowQueryRecord(shown, calendar));
  const error = record.error === undefined ? errorIn(shown) : undefined;
  if (error) {
    record.error = error;
    // A trace that no logger wrote is a crash, though journald calls all that a service prints info.
    if (!hasOwnLevel(head) && rankOf(outer) <= levelRank('info')) record.level = readLevel('error');
  }
  record.message = raw;
  return { record, raw, place, shown, wrapped: head.content.wrapping !== NO_WRAPPING };
}

function errorIn(text: string): Error | undefined {
  if (!text.includes('\n')) return undefined;
  return crashError(text) ?? (hasFrame(text) ? errorInTrace(text) : undefined);
}

function rankOf({ level }: LogRecord): number {
  return level ? levelRank(level.name) : -1;
}

/** Whether a date in the text after syslog's stamp says when the line was logged, and not something else. */
function isLoggedAt({ time, yearlessTime }: LogRecord, own: LogRecord): boolean {
  return Math.abs(time! - yearlessTime!) < (own.level ? 364 : 2) * 864e5;
}
