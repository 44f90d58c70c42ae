import { warn } from '@log-message/base/internal';
import { levelRank, type Item, type Query } from '@log-message/item';
import type { Dialect } from '../dialect.js';
import { Unwrapper } from '../envelopes/unwrapper.js';
import { compileQuery, type CompiledQuery } from '../from-item.js';
import { AnySplitter, type SplitBy } from '../lines/any-splitter.js';
import type { Sieve } from '../lines/splitter.js';
import { UNKNOWN_TIME } from '../time/read-time.js';
import { Assembler, type Assembled } from './assembler.js';
import { Doubts } from './doubts.js';
import { ReadItem } from './read-item.js';
import { ShortCuts } from './short-cuts.js';
import { CRASH_START } from './trace-lines.js';

export interface ReaderOptions {
  /** What warnings and errors call the source. */
  readonly name: string;
  readonly dialect: Dialect;
  readonly query?: Query;
  /** Each is found in the text of every match. They only make reading faster. */
  readonly needles?: readonly RegExp[];
  /** For bytes from the middle of a source, which don't show it. */
  readonly splitBy?: SplitBy;
  /** For such bytes too. It is asked only for a warning, and with `exactIds`. */
  readonly linesBefore?: () => number;
  readonly exactIds?: boolean;
  /** The bytes are also read another time, which gives their warnings. */
  readonly quiet?: boolean;
}

/** A prefix gives these to a line whose own fields may still be unread. */
const PREFIX_FIELDS = ['pid', 'hostname', 'stream', 'thread', 'time'];
const WARN = levelRank('warn');
const MAX_SKIPPED_LENGTH = 64 * 1024;

/** Turns the UTF-8 of one source into its matching items, in stages: lines, envelopes, records. */
export class ItemReader {
  readonly doubts: Doubts;
  readonly options: ReaderOptions;
  readonly #query: CompiledQuery;
  readonly #splitter: AnySplitter;
  readonly #unwrapper: Unwrapper;
  readonly #assembler: Assembler;
  readonly #found: Item[] = [];
  /** An item with no time gets that of the one before, so that it stays beside it in a merge. */
  #time = UNKNOWN_TIME;
  /** Lines passed over since the last time that was read. One may hold the time that the next item lacks. */
  #skipped: string[] = [];
  #skippedLength = 0;
  #lastEnd = -1;
  #nth = 0;

  constructor(options: ReaderOptions) {
    const { name, dialect, needles = [], splitBy, linesBefore } = options;
    const where = (line: number): { name: string; line: number } => ({
      name,
      line: line + (linesBefore?.() ?? 0),
    });
    const onTooLong = (line: number): void => {
      if (!options.quiet)
        warn('LOG_LINE_SKIPPED', '{name}:{line}: skipped a line that is over the size limit', where(line));
    };
    this.doubts = new Doubts(name);
    this.options = options;
    this.#query = compileQuery(options.query);
    this.#assembler = new Assembler(dialect, where, (assembled) => this.#emit(assembled));
    this.#unwrapper = new Unwrapper(dialect, (content) => this.#assembler.take(content), onTooLong);
    const shortCuts = ShortCuts.for(this.#query, needles, dialect);
    const sieve: Sieve | undefined = shortCuts && {
      takesBytes: shortCuts.takesBytes,
      within: (text) => shortCuts.within(text),
      takes: (line) => shortCuts.cannotMatch(line) && this.#skip(line),
    };
    this.#splitter = new AnySplitter(
      dialect.maxLineBytes,
      (text, line, start, end) => {
        if (text === undefined) onTooLong(line);
        // Files that were joined have a mark where each began.
        else this.#unwrapper.take(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text, { line, start, end });
      },
      sieve,
      dialect.format === 'lines' ? 'lines' : splitBy,
    );
  }

  get splitBy(): SplitBy | undefined {
    return this.#splitter.by;
  }

  /** The items that are now complete. An empty chunk means that no more is coming for now. */
  push(chunk: Buffer): Item[] {
    if (chunk.length === 0) this.#assembler.texts.pause();
    else this.#splitter.push(chunk);
    return this.#found.splice(0);
  }

  end(): Item[] {
    this.#splitter.end();
    this.#unwrapper.end();
    this.#assembler.texts.close();
    return this.#found.splice(0);
  }

  #skip(line: string): true {
    this.#assembler.texts.close();
    this.doubts.total++;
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

  #emit({ record, own, raw, place, object, shown, wrapped }: Assembled): void {
    const { name: source, linesBefore, exactIds } = this.options;
    const { level, data, repeated } = record;
    this.doubts.total++;
    if (!own && !level) this.doubts.note('level', raw);
    if (!own && !record.time) this.doubts.note('time', raw);
    if (!object && !Object.keys(data ?? {}).some((key) => !PREFIX_FIELDS.includes(key)))
      this.doubts.note('fields', raw);
    const crash =
      shown && record.error !== undefined && level && levelRank(level.name) < WARN && CRASH_START.exec(shown);
    if (crash) this.doubts.note('trace', crash[1]!);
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
      repeated,
      shown,
      wrapped,
      levelAliases,
    });
    if (this.#query.matches(item)) this.#found.push(item);
  }
}
