import { warn } from '@log-message/base/internal';
import type { Query } from '@log-message/item';
import { looksLikeOtherCodePage } from '../bytes/code-page.js';
import type { Dialect } from '../dialect.js';
import { Unwrapper } from '../envelopes/unwrapper.js';
import { compileQuery, type CompiledQuery } from '../from-item.js';
import { AnySplitter, type SplitBy } from '../lines/any-splitter.js';
import type { Sieve } from '../lines/splitter.js';
import { Calendar } from '../time/calendar.js';
import { UNKNOWN_TIME } from '../time/read-time.js';
import { Assembler, type Assembled } from './assembler.js';
import { SourceDates, type FileName } from './date-source.js';
import { Doubter } from './doubter.js';
import type { Doubts } from './doubts.js';
import { matcherOf, type ItemTest, type Needle } from './item-check.js';
import { ReadItem, type ReadQuery } from './read-item.js';
import { ShortCuts } from './short-cuts.js';
import { Skimmer, type Skim } from './skimmer.js';

export interface ReaderOptions {
  /** What warnings and errors call the source. */
  readonly name: string;
  readonly dialect: Dialect;
  readonly query?: ReadQuery;
  /** For the query's `where`. They only make reading faster. */
  readonly needles?: readonly Needle[];
  /** Items that pass this are given too. */
  readonly orElse?: Required<ItemTest>;
  /** It only makes reading faster, and is ignored if the query looks at fields. */
  readonly skim?: Skim;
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

const MAX_SKIPPED_LENGTH = 64 * 1024;

/** Turns the UTF-8 of one source into its matching items, in stages: lines, envelopes, records. */
export class ItemReader {
  readonly doubts: Doubts;
  readonly options: ReaderOptions;
  readonly #query: CompiledQuery;
  readonly #splitter: AnySplitter;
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
    const { name, dialect, query = {}, needles = [], orElse, skim, splitBy, linesBefore } = options;
    const where = (line: number): { name: string; line: number } => ({
      name,
      line: line + (linesBefore?.() ?? 0),
    });
    const onTooLong = (line: number): void => {
      if (!options.quiet)
        warn('LOG_LINE_SKIPPED', '{name}:{line}: skipped a line that is over the size limit', where(line));
    };
    const { level, minLevel, tag, message } = query;
    let mayMatch: ((item: ReadItem) => boolean) | undefined;
    this.#doubter = new Doubter(
      name,
      (item) => !(mayMatch ??= matcherOf({ level, minLevel, tag, message }))(item),
    );
    this.doubts = this.#doubter.doubts;
    this.options = options;
    this.#checksEncoding = !options.quiet;
    this.#query = compileQuery(query as Query);
    this.#dates = new SourceDates(options.file, options.follow ?? false, (lines, calendar) => {
      const reader = new ItemReader({ name, dialect, splitBy: this.splitBy, quiet: true }, calendar);
      reader.push(lines);
      reader.end();
    });
    const calendar = givenCalendar ?? new Calendar(dialect.zone, this.#dates);
    this.#assembler = new Assembler(dialect, calendar, where, (assembled) => this.#emit(assembled));
    this.#unwrapper = new Unwrapper(dialect, calendar, (content) => this.#assembler.take(content), onTooLong);
    const shortCuts = ShortCuts.for(this.#query, needles, dialect, calendar);
    const mayPassElse = (line: string): boolean => orElse!.needle.test(line) || line.includes('\\');
    const sieve: Sieve | undefined = shortCuts && {
      takesBytes: shortCuts.takesBytes && (orElse?.needle.takesBytes ?? true),
      within: (text) => shortCuts.within(text),
      takes: (line) => shortCuts.cannotMatch(line) && !(orElse && mayPassElse(line)) && this.#skip(line),
    };
    const skimmer =
      skim && !query.where && !query.data && !orElse && !dialect.pattern ? Skimmer.for(skim) : undefined;
    this.#splitter = new AnySplitter(
      dialect.maxLineBytes,
      (text, line, start, end) => {
        if (text === undefined) return onTooLong(line);
        const place = { line, start, end };
        const record = skimmer?.read(text);
        if (record) {
          this.#assembler.texts.close();
          return this.#emit({ record, raw: text, place, object: record.data, wrapped: false });
        }
        // Files that were joined have a mark where each began.
        this.#unwrapper.take(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text, place);
      },
      sieve,
      dialect.format === 'lines' ? 'lines' : splitBy,
    );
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

  #warnOfEncoding(): void {
    this.#checksEncoding = false;
    warn(
      'LOG_WRONG_ENCODING',
      '{name} is not UTF-8 and was read as Windows-1252, which looks wrong. Convert it first, as with: iconv -f CP1251 -t UTF-8',
      { name: this.options.name },
    );
  }

  #skip(line: string): true {
    this.#assembler.texts.close();
    this.#doubter.pass();
    this.#skipped.push(line);
    if ((this.#skippedLength += line.length) > MAX_SKIPPED_LENGTH) this.#setTime(this.#timeBefore());
    return true;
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
