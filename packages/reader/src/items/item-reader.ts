import { warn } from '@log-message/base/internal';
import type { Query } from '@log-message/item';
import { looksLikeOtherCodePage } from '../bytes/code-page.js';
import type { Dialect } from '../dialect.js';
import { Unwrapper, type Content } from '../envelopes/unwrapper.js';
import { FastPath } from '../fast/fast-path.js';
import type { Skim } from '../fast/skim.js';
import { compileQuery, type CompiledQuery } from '../from-item.js';
import { AnySplitter, type SplitBy } from '../lines/any-splitter.js';
import type { Place } from '../lines/splitter.js';
import { Calendar } from '../time/calendar.js';
import { UNKNOWN_TIME } from '../time/read-time.js';
import { Assembler, type Assembled } from './assembler.js';
import { SourceDates, type FileName } from './date-source.js';
import { Doubter } from './doubter.js';
import type { Doubts } from './doubts.js';
import { matcherOf, type ItemTest, type Needle } from './item-check.js';
import { ReadItem, type ReadQuery } from './read-item.js';

/** Which items are wanted. */
interface Wanted {
  readonly query?: ReadQuery;
  /** For the query's `where`. They only make reading faster. */
  readonly needles?: readonly Needle[];
  /** Items that pass this are given too. */
  readonly orElse?: Required<ItemTest>;
  /** It only makes reading faster, and is ignored if the query looks at fields. */
  readonly skim?: Skim;
}

/** What the bytes are. */
interface Origin {
  /** What warnings and errors call the source. */
  readonly name: string;
  readonly dialect: Dialect;
  /** Where the bytes come from. Its age and its other lines settle what a stamp leaves open. */
  readonly file?: FileName;
  readonly follow?: boolean;
  /** For bytes from the middle of a source, which don't show it. */
  readonly splitBy?: SplitBy;
  /** For such bytes too. It is asked only for a warning, and with `exactIds`. */
  readonly linesBefore?: () => number;
  readonly exactIds?: boolean;
  /** The bytes are also read another time, which gives their warnings. */
  readonly quiet?: boolean;
}

export interface ReaderOptions extends Origin, Wanted {}

const MAX_SKIPPED_LENGTH = 64 * 1024;

/** Turns the UTF-8 of one source into its matching items. The constructor lists the stages in their order. */
export class ItemReader {
  readonly doubts: Doubts;
  readonly options: ReaderOptions;
  readonly #query: CompiledQuery;
  readonly #splitter: AnySplitter;
  readonly #fastPath: FastPath;
  readonly #unwrapper: Unwrapper;
  readonly #assembler: Assembler;
  readonly #doubter: Doubter;
  readonly #dates: SourceDates;
  readonly #found: ReadItem[] = [];
  #checksEncoding: boolean;
  /** An item with no time gets that of the one before, so that it stays beside it in a merge. */
  #time = UNKNOWN_TIME;
  /** Lines passed over since the last time that was read. One may hold the time that the next item lacks. */
  #skipped: string[] = [];
  #skippedLength = 0;
  #lastEnd = -1;
  #nth = 0;

  constructor(options: ReaderOptions, givenCalendar?: Calendar) {
    const { name, dialect, query = {}, file, follow = false, splitBy } = options;
    this.options = options;
    this.#checksEncoding = !options.quiet;
    this.#query = compileQuery(query as Query);
    this.#doubter = new Doubter(name, ruledOutBy(query));
    this.doubts = this.#doubter.doubts;
    this.#dates = new SourceDates(file, follow, this.#readForDates.bind(this));
    const calendar = givenCalendar ?? new Calendar(dialect.zone, this.#dates);

    // 1. The fast path spares most lines the stages after the splitter.
    this.#fastPath = new FastPath(options, this.#query, calendar, {
      doubts: this.doubts,
      json: this.#skipJson.bind(this),
      text: this.#skipText.bind(this),
    });
    // 2. Bytes become lines.
    this.#splitter = new AnySplitter(
      dialect.maxLineBytes,
      this.#takeLine.bind(this),
      this.#fastPath.skipsLines ? this.#fastPath : undefined,
      dialect.format === 'lines' ? 'lines' : splitBy,
    );
    // 3. Lines lose their envelopes.
    this.#unwrapper = new Unwrapper(
      dialect,
      calendar,
      this.#takeContent.bind(this),
      this.#warnOfLength.bind(this),
      () => this.#dates.fileStart(),
    );
    // 4. Their contents become records, of which `#emit` makes items.
    this.#assembler = new Assembler(dialect, calendar, this.#where.bind(this), this.#takeRecord.bind(this));
  }

  get splitBy(): SplitBy | undefined {
    return this.#splitter.by;
  }

  /** The items that are now complete. An empty chunk means that no more is coming for now. */
  push(chunk: Buffer): ReadItem[] {
    if (chunk.length > 0) this.#dates.chunk = chunk;
    if (this.#checksEncoding && looksLikeOtherCodePage(chunk)) this.#warnOfEncoding();
    if (chunk.length === 0) this.#assembler.texts.pause();
    else this.#splitter.push(chunk);
    return this.#found.splice(0);
  }

  end(): ReadItem[] {
    this.#splitter.end();
    this.#unwrapper.end();
    this.#assembler.texts.close();
    return this.#found.splice(0);
  }

  #takeLine(text: string | undefined, line: number, start: number, end: number): void {
    if (text === undefined) return this.#warnOfLength(line);
    const place: Place = { line, start, end };
    const record = this.#fastPath.skim(text);
    // Files that were joined have a mark where each began.
    if (!record) return this.#unwrapper.take(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text, place);
    this.#assembler.texts.close();
    this.#emit({ record, raw: text, place, object: record.data, wrapped: false });
  }

  #takeContent(content: Content): void {
    this.#assembler.take(content);
  }

  #takeRecord(assembled: Assembled): void {
    this.#fastPath.learn(assembled);
    this.#emit(assembled);
  }

  /** Reads other lines of the source, only so that the calendar sees their dates. */
  #readForDates(lines: Buffer, calendar: Calendar): void {
    const { name, dialect } = this.options;
    const reader = new ItemReader({ name, dialect, splitBy: this.splitBy, quiet: true }, calendar);
    reader.push(lines);
    reader.end();
  }

  #where(line: number): { name: string; line: number } {
    return { name: this.options.name, line: line + (this.options.linesBefore?.() ?? 0) };
  }

  #warnOfLength(line: number): void {
    if (!this.options.quiet)
      warn(
        'LOG_LINE_SKIPPED',
        '{name}:{line}: skipped a line that is over the size limit',
        this.#where(line),
      );
  }

  #warnOfEncoding(): void {
    this.#checksEncoding = false;
    warn(
      'LOG_WRONG_ENCODING',
      '{name} is not UTF-8 and was read as Windows-1252, which looks wrong. Convert it first, as with: iconv -f CP1251 -t UTF-8',
      { name: this.options.name },
    );
  }

  /** Its time is not needed, as the last line of such a run is always parsed. */
  #skipText(): void {
    const { lacks, total } = this.doubts;
    if (lacks.fields?.count === total) lacks.fields.count++;
    this.#doubter.pass();
  }

  #skipJson(line: string): void {
    this.#assembler.texts.close();
    this.#doubter.pass();
    this.#skipped.push(line);
    if ((this.#skippedLength += line.length) > MAX_SKIPPED_LENGTH) this.#setTime(this.#timeBefore());
  }

  #timeBefore(): number {
    for (const line of this.#skipped.reverse()) {
      const time = this.#assembler.timeOf(line);
      if (time !== undefined) return time;
    }
    return this.#time;
  }

  #setTime(time: number): void {
    this.#time = time;
    if (this.#skippedLength === 0) return;
    this.#skipped = [];
    this.#skippedLength = 0;
  }

  #emit(assembled: Assembled): void {
    const { record, own, raw, place, object, shown, wrapped } = assembled;
    const { name: source, linesBefore, exactIds, orElse } = this.options;
    const { level, data, repeated, pairs } = record;
    this.#setTime(own?.time ?? record.time ?? this.#timeBefore());
    this.#nth = place.end === this.#lastEnd ? this.#nth + 1 : 0;
    this.#lastEnd = place.end;

    const init = own ?? {
      id: place.line + (exactIds && linesBefore ? linesBefore() : 0),
      message: record.message!,
      tag: record.tag ?? 'NONE',
      level: level?.name ?? 'log',
      time: this.#time,
      data,
      error: record.error,
      frames: record.frames,
    };
    const levelAliases = own ? undefined : level?.aliases;
    const item = new ReadItem(init, {
      source,
      raw,
      place,
      nth: this.#nth,
      object,
      pairs,
      repeated,
      shown,
      wrapped,
      levelAliases,
    });
    this.#doubter.note(assembled, item);
    if (orElse?.test(item) || this.#query.matches(item)) this.#found.push(item);
  }
}

/** Whether an item fails the query whatever its time and fields. */
function ruledOutBy({ level, minLevel, tag, message }: ReadQuery): (item: ReadItem) => boolean {
  let matches: ((item: ReadItem) => boolean) | undefined;
  return (item) => !(matches ??= matcherOf({ level, minLevel, tag, message }))(item);
}
