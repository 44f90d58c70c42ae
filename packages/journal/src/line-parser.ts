import { LogMessageError, warn } from '@log-message/base/internal';
import { detachedItem } from '@log-message/core/internal';
import type { Fields, Item, ItemInit, ItemJson } from '@log-message/item';
import { decodeItem } from '@log-message/item/internal';
import { foreignRecord } from './foreign-record.js';
import { FORMAT_VERSION, LINE_START } from './format-line.js';

/** Places to try for a whole line behind a torn one. Data may hold the same text, so there can be several. */
const MAX_TORN_GUESSES = 8;
const MAX_UNPARSED_LENGTH = 64 * 1024;

/** Turns the lines of one source into items, in order. */
export class LineParser {
  readonly #name: string;
  readonly #onItem: (item: Item) => void;
  #line = 0;
  /** A line with no time gets that of the one before, so that it stays beside it in a merge. */
  #time = 0;

  readonly #mayMatch: ((line: string) => boolean) | undefined;
  /** Lines passed over since the last one parsed. One of them may hold the time that the next line lacks. */
  #unparsed: string[] = [];
  #unparsedLength = 0;

  constructor(name: string, mayMatch: ((line: string) => boolean) | undefined, onItem: (item: Item) => void) {
    this.#mayMatch = mayMatch;
    this.#name = name;
    this.#onItem = onItem;
  }

  readonly parse = (line: string | undefined): void => {
    this.#line++;
    if (line === undefined) {
      return warn('LOG_LINE_SKIPPED', '{name}:{line}: skipped a line that is over the size limit', {
        name: this.#name,
        line: this.#line,
      });
    }
    if (this.#mayMatch?.(line) === false) {
      this.#unparsed.push(line);
      if ((this.#unparsedLength += line.length + 1) > MAX_UNPARSED_LENGTH) this.#catchUpOnTime();
      return;
    }
    if (this.#unparsedLength > 0) this.#catchUpOnTime();
    const text = line.trim();
    if (text === '') return;
    const record = parseObject(text);
    if (record) this.#emitRecord(record, text);
    else this.#emitText(line);
  };

  #catchUpOnTime(): void {
    for (const line of this.#unparsed.reverse()) {
      const record = parseObject(line.trim());
      const time = record ? (this.#ownRecord(record) ?? foreignRecord(record, line, 0, NaN)).time! : NaN;
      if (Number.isNaN(time)) continue;
      this.#time = time;
      break;
    }
    this.#unparsed = [];
    this.#unparsedLength = 0;
  }

  #emitRecord(record: Fields, text: string): void {
    this.#emit(this.#ownRecord(record) ?? foreignRecord(record, text, this.#line, this.#time));
  }

  #ownRecord(record: Fields): ItemInit | undefined {
    if (typeof record.logmsg !== 'number') return undefined;
    if (record.logmsg > FORMAT_VERSION) {
      const values = { name: this.#name, line: this.#line, version: record.logmsg };
      throw new LogMessageError(
        'ERR_LOG_JOURNAL_VERSION',
        '{name}:{line}: format {version} needs a newer log-message',
        values,
      );
    }
    try {
      return decodeItem(record as unknown as ItemJson);
    } catch {
      // Edited by hand, perhaps. Read as another logger's line, it loses nothing.
      return undefined;
    }
  }

  /** A writer that was already running appends straight after another's torn line. */
  #emitText(line: string): void {
    let start = 0;
    let whole: Fields | undefined;
    for (let guess = 0; guess < MAX_TORN_GUESSES && !whole; guess++) {
      start = line.indexOf(LINE_START, start + 1);
      if (start < 0) break;
      whole = parseObject(line.slice(start));
    }
    const torn = whole ? line.slice(0, start) : line;
    // A line that lacks only its line end is whole too.
    const intact = whole && parseObject(torn);
    if (intact) this.#emitRecord(intact, torn);
    else this.#emit({ id: this.#line, message: torn, tag: 'NONE', level: 'log', time: this.#time });
    if (whole) this.#emitRecord(whole, line.slice(start));
  }

  #emit(init: ItemInit): void {
    const item = detachedItem(init);
    this.#time = item.time;
    this.#onItem(item);
  }
}

function parseObject(text: string): Fields | undefined {
  // A failed parse is slow, so plain text is turned away first.
  if (text[0] !== '{' || !text.endsWith('}')) return undefined;
  try {
    return JSON.parse(text) as Fields;
  } catch {
    return undefined;
  }
}
