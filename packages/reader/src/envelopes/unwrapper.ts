import type { Fields } from '@log-message/item';
import type { Dialect } from '../dialect.js';
import type { Place } from '../lines/splitter.js';
import { withoutColours } from '../records/colours.js';
import type { Groups } from '../records/groups-record.js';
import { overRecord, type LogRecord } from '../records/log-record.js';
import { parseObject } from '../records/parse-object.js';
import type { Calendar } from '../time/calendar.js';
import { Columns } from './columns.js';
import { openJsonEnvelope } from './json-envelopes.js';
import type { Opened } from './opened.js';
import { openPrefix, TIME_PREFIX } from './prefixes.js';

/** What the envelopes around a line add up to. */
export interface Wrapping {
  readonly record: LogRecord;
  /** The writers that each envelope named, the outermost first. */
  readonly writer: string;
  readonly depth: number;
  /** The innermost envelope, if it was a prefix. */
  readonly prefix?: string;
}

/** A line as its program wrote it. */
export interface Content {
  /** With no envelope and no colours. */
  readonly text: string;
  /** With its colours and prefixes. */
  readonly whole: string;
  readonly object?: Fields;
  /** What the user's pattern found. */
  readonly groups?: Groups;
  readonly wrapping: Wrapping;
  readonly place: Place;
}

interface Unfinished {
  readonly wrapping: Wrapping;
  readonly prefixes: string;
  place: Place;
  /** Undefined once it is over the limit. */
  text: string | undefined;
}

export const NO_WRAPPING: Wrapping = { record: {}, writer: '', depth: 0 };
const MAX_DEPTH = 6;
const MAX_UNFINISHED = 16;

/** Takes lines out of their envelopes, however those are nested, and joins the pieces of one that was cut. */
export class Unwrapper {
  readonly #dialect: Dialect;
  readonly #calendar: Calendar;
  readonly #onContent: (content: Content) => void;
  readonly #onTooLong: (line: number) => void;
  readonly #columns: Columns;
  readonly #unfinished = new Map<string, Unfinished>();

  constructor(
    dialect: Dialect,
    calendar: Calendar,
    onContent: (content: Content) => void,
    onTooLong: (line: number) => void,
    fileStart?: () => string,
  ) {
    this.#columns = new Columns(fileStart);
    this.#dialect = dialect;
    this.#calendar = calendar;
    this.#onContent = onContent;
    this.#onTooLong = onTooLong;
  }

  take(line: string, place: Place, wrapping = NO_WRAPPING, whole = line): void {
    const { format, pattern } = this.#dialect;
    const opens = format === 'auto' && wrapping.depth < MAX_DEPTH;
    let text = format === 'auto' ? withoutColours(line) : line;
    const object = parseObject(text.trim());
    if (object) {
      const inside = opens ? openJsonEnvelope(object, this.#calendar) : undefined;
      if (!inside) return this.#onContent({ text, whole, object, wrapping, place });
      for (const opened of inside) this.#enter(opened, undefined, '', wrapping, place);
      return;
    }
    // A copy from a web page has no-break spaces throughout.
    if (opens && text.includes('\xa0') && !text.includes(' ')) text = text.replaceAll('\xa0', ' ');
    const groups = pattern?.exec(text)?.groups;
    if (opens && !groups) {
      if (this.#columns.takeHeader(text)) return;
      const row = wrapping.prefix === undefined ? this.#columns.fieldsOf(text) : undefined;
      if (row) return this.#onContent({ text, whole, object: row, wrapping, place });
    }
    const opened = opens
      ? openPrefix(text, wrapping.prefix === TIME_PREFIX, groups !== undefined, this.#calendar)
      : undefined;
    if (!opened) return this.#onContent({ text, whole, groups, wrapping, place });
    this.#enter(opened, opened.name, whole, wrapping, place);
  }

  /** Gives the lines whose last piece never came. */
  end(): void {
    for (const writer of this.#unfinished.keys()) this.#finish(writer);
  }

  #enter(opened: Opened, prefix: string | undefined, whole: string, outer: Wrapping, place: Place): void {
    const writer = `${outer.writer}${opened.writer}/`;
    const record = outer === NO_WRAPPING ? opened.record : overRecord(outer.record, opened.record);
    const wrapping: Wrapping = { record, writer, depth: outer.depth + 1, prefix };
    let begun = this.#unfinished.get(writer);
    if (!begun && !opened.partial) return this.take(opened.content, place, wrapping, whole || opened.content);

    if (!begun) {
      if (this.#unfinished.size === MAX_UNFINISHED) this.#finish(this.#unfinished.keys().next().value!);
      const prefixes = withoutColours(whole).slice(0, -opened.content.length || undefined);
      this.#unfinished.set(writer, (begun = { wrapping, prefixes, place, text: '' }));
    }
    begun.place = { ...begun.place, end: place.end };
    if (begun.text !== undefined) begun.text += opened.content;
    if ((begun.text?.length ?? 0) > this.#dialect.maxLineBytes) begun.text = undefined;
    if (!opened.partial) this.#finish(writer);
  }

  #finish(writer: string): void {
    const { text, prefixes, place, wrapping } = this.#unfinished.get(writer)!;
    this.#unfinished.delete(writer);
    if (text === undefined) this.#onTooLong(place.line);
    else this.take(text, place, wrapping, prefixes + text);
  }
}
