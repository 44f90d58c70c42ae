import type { Fields, ItemInit } from '@log-message/item';
import type { Dialect } from '../dialect.js';
import { TIME_PREFIX } from '../envelopes/prefixes.js';
import { NO_WRAPPING, type Content } from '../envelopes/unwrapper.js';
import type { Place } from '../lines/splitter.js';
import { errorInTrace } from '../records/errors.js';
import { fieldsRecord } from '../records/fields-record.js';
import { groupsRecord } from '../records/groups-record.js';
import { brokenRecord } from '../records/json-start.js';
import { readLevel } from '../records/levels.js';
import { overRecord, type LogRecord } from '../records/log-record.js';
import { parseObject } from '../records/parse-object.js';
import { textRecord, withEndingJson } from '../records/text-record.js';
import { ownRecord, startAfterTear } from './own-record.js';
import { TextJoiner, type JoinedText } from './text-joiner.js';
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

/** Makes records from the contents of lines, in order. */
export class Assembler {
  readonly #dialect: Dialect;
  readonly #where: (line: number) => { name: string; line: number };
  readonly #onRecord: (assembled: Assembled) => void;
  readonly texts: TextJoiner;

  constructor(
    dialect: Dialect,
    where: (line: number) => { name: string; line: number },
    onRecord: (assembled: Assembled) => void,
  ) {
    this.#dialect = dialect;
    this.#where = where;
    this.#onRecord = onRecord;
    this.texts = new TextJoiner(dialect.maxLineBytes, (text) => onRecord(joinedRecord(text)));
  }

  take(content: Content): void {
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
    const { format, zone } = this.#dialect;
    const object = parseObject(line);
    if (object) return (ownRecord(object, () => this.#where(0)) ?? this.#recordOf(object, line)).time;
    return format === 'auto' ? brokenRecord(line, zone).time : undefined;
  }

  #recordOf(object: Fields, text: string): LogRecord {
    const { zone, pattern } = this.#dialect;
    const record = fieldsRecord(object, zone);
    const groups = pattern && !(record.level && record.time) ? pattern.exec(text)?.groups : undefined;
    return groups ? overRecord(groupsRecord(groups, zone), record) : record;
  }

  #takeObject(content: Content, object: Fields): void {
    const { text, whole, wrapping, place } = content;
    const own = ownRecord(object, () => this.#where(place.line));
    let record = own ? {} : this.#recordOf(object, text);
    const isRecord = own !== undefined || (record.message ?? record.level) !== undefined;
    if (!isRecord && (wrapping.prefix !== undefined || (this.texts.isOpen && /^\s/.test(text))))
      return this.#takeText(content);
    this.texts.close();
    if (wrapping !== NO_WRAPPING) record = overRecord(wrapping.record, record);
    // With no message, the line itself is what a reader would search.
    record.message ??= whole.trim();
    this.#onRecord({ record, own, raw: whole, place, object, wrapped: wrapping !== NO_WRAPPING });
  }

  #takeText(content: Content): void {
    const { format, zone } = this.#dialect;
    const { text, groups, wrapping } = content;
    const isBroken = !content.object && text.startsWith('{"');
    // Broken JSON stays alone, as the short cuts can't tell it from sound JSON.
    const isAlone = format === 'lines' || isBroken;
    let own: LogRecord = { message: text };
    if (groups) own = withEndingJson(groupsRecord(groups, zone), groups.message ?? text, zone);
    else if (format === 'auto')
      own = isBroken ? brokenRecord(text, zone) : textRecord(text, wrapping.prefix === TIME_PREFIX, zone);
    if (isAlone) this.texts.close();
    this.texts.take({ content, own });
    if (isAlone) this.texts.close();
  }
}

function joinedRecord({ head, isFirst, lines, place }: JoinedText): Assembled {
  const record = overRecord(head.content.wrapping.record, head.own);
  const raw = lines.map((line) => line.whole).join('\n');
  const shown = lines.map((line, at) => (isFirst && at === 0 ? record.message : line.text)).join('\n');
  if (record.error === undefined && hasFrame(shown)) {
    record.error = errorInTrace(shown);
    // A trace that no logger wrote is a crash, and must not be passed over in a search for errors.
    record.level ??= readLevel('error');
  }
  record.message = raw;
  return { record, raw, place, shown, wrapped: head.content.wrapping !== NO_WRAPPING };
}
