import type { CompiledQuery } from '../from-item.js';
import type { Assembled } from '../items/assembler.js';
import type { Doubts } from '../items/doubts.js';
import type { Needle } from '../items/item-check.js';
import type { ReaderOptions } from '../items/item-reader.js';
import type { Sieve, Verdict } from '../lines/splitter.js';
import type { LogRecord } from '../records/log-record.js';
import type { Calendar } from '../time/calendar.js';
import { JsonSieve } from './json-sieve.js';
import { JsonSkimmer } from './json-skimmer.js';
import { PinoSkimmer } from './pino-skimmer.js';
import { canSkim, type Skim } from './skim.js';
import { TextSieve } from './text-sieve.js';

/** What the fast path tells, and asks, the reader. */
export interface Skips {
  readonly doubts: Doubts;
  json(line: string): void;
  text(): void;
}

/** Learning costs more than it saves in a source of fewer items. */
const LEARNS_AFTER = 8;
const LEARNS_JSON_UNTIL = 200;

/** Says of each line: skip it (`judge`), take these few values (`skim`), or parse it. It never changes an answer. */
export class FastPath implements Sieve {
  readonly takesBytes: boolean;
  readonly #calendar: Calendar;
  readonly #skips: Skips;
  readonly #orElse: Needle | undefined;
  readonly #jsonSieve: JsonSieve | undefined;
  readonly #textSieve: TextSieve | undefined;
  readonly #skim: Skim | undefined;
  readonly #pinoSkimmer: PinoSkimmer | undefined;
  #jsonSkimmer: JsonSkimmer | undefined;
  #items = 0;
  /** The last line of text that the parser made an item of by itself, and that could have been skipped. */
  #plainLine = -1;
  /** The last line that was judged to be such a line. */
  #judgedLine = -1;
  /** The last line that was put on hold. */
  #heldLine = -1;

  constructor(options: ReaderOptions, query: CompiledQuery, calendar: Calendar, skips: Skips) {
    const { dialect, query: { where, data } = {}, needles = [], orElse, skim } = options;
    const looksAtFields = (where ?? data ?? orElse) !== undefined;
    const asksLevel = (query.level ?? query.minRank) !== undefined;
    this.#calendar = calendar;
    this.#skips = skips;
    this.#orElse = orElse?.needle;
    this.#jsonSieve = JsonSieve.for(query, needles, dialect, calendar);
    this.takesBytes = (this.#jsonSieve?.takesBytes ?? false) && (orElse?.needle.takesBytes ?? true);
    if (looksAtFields || dialect.pattern) return;
    if (asksLevel && dialect.format === 'auto') this.#textSieve = new TextSieve(query);
    if (!skim || !canSkim(skim)) return;
    this.#skim = skim;
    this.#pinoSkimmer = new PinoSkimmer(skim);
  }

  get skipsLines(): boolean {
    return this.#jsonSieve !== undefined;
  }

  within(text: string): void {
    this.#heldLine = -1;
    this.#jsonSieve?.within(text);
  }

  judge(line: string, number: number): Verdict {
    if (this.#textSieve?.cannotMatch(line)) return this.#judgeText(line, number);
    if (!this.#jsonSieve?.cannotMatch(line)) return 'parse';
    if (this.#orElse && (this.#orElse.test(line) || line.includes('\\'))) return 'parse';
    // The held line goes to the parser first, and must not be overtaken.
    if (this.#heldLine === number - 1) return 'parse';
    this.#skips.json(line);
    return 'skip';
  }

  skim(line: string): LogRecord | undefined {
    return this.#pinoSkimmer?.read(line) ?? this.#jsonSkimmer?.read(line);
  }

  /** Gets each answer of the full parser. */
  learn(assembled: Assembled): void {
    const { object, record, own, wrapped, raw, place } = assembled;
    if (++this.#items < LEARNS_AFTER) return;
    if (object) {
      if (this.#skim && !own && !wrapped && this.#items < LEARNS_JSON_UNTIL)
        this.#jsonSkimmer ??= JsonSkimmer.like(object, record, this.#skim, this.#calendar);
    } else if (this.#textSieve && !raw.includes('\n')) {
      if (!this.#textSieve.isPlain(assembled)) this.#textSieve.learn(assembled);
      else this.#plainLine = place.line;
    }
  }

  /** A trace may swallow any line, so skipping starts only once the parser has shown that it is in none. */
  #judgeText(line: string, number: number): Verdict {
    const followsHeld = this.#heldLine === number - 1;
    const isOutsideTrace = followsHeld || (this.#plainLine === number - 2 && this.#judgedLine === number - 1);
    const { total, lacks } = this.#skips.doubts;
    this.#judgedLine = number;
    // The warning that a source has no fields must not miss the first that it has.
    if (!isOutsideTrace || (lacks.fields?.count === total && line.includes('='))) return 'parse';
    this.#heldLine = number;
    // Only now is it sure that nothing goes on from the line before.
    if (followsHeld) this.#skips.text();
    return 'hold';
  }
}
