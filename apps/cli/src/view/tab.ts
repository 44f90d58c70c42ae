import { describeValue } from '@log-message/base/internal';
import {
  toFilter,
  type Dialect,
  type DialectFlags,
  type FilterFlags,
  type ReadQuery,
} from '@log-message/reader/internal';
import { Column } from './index/column.js';
import type { LogIndex } from './index/log-index.js';
import { select, type Selection } from './search/select.js';
import { TextSearch } from './search/text-search.js';
import { viewFilter } from './search/view-filter.js';

const NO_MATCHES = new Uint8Array(0);

/** The filter of one tab of the browser, with its search and its latest answer. */
export class Tab {
  flags: FilterFlags = {};
  search: TextSearch | undefined;
  query: ReadQuery = {};
  words: readonly string[] = [];
  readonly #index: LogIndex;
  readonly #dialect: Dialect;
  readonly #dialectFlags: DialectFlags;
  readonly #ids = new Column(Uint32Array);
  #filterKey = '';
  #searchKey: string | undefined;
  #mistake: string | undefined;
  #remembered = { version: '', answers: new Map<string, unknown>() };
  #last: { key: string; selection: Selection } | undefined;

  constructor(index: LogIndex, dialect: Dialect, dialectFlags: DialectFlags) {
    this.#index = index;
    this.#dialect = dialect;
    this.#dialectFlags = dialectFlags;
  }

  get mistake(): string | undefined {
    return this.#mistake ?? this.search?.failure;
  }

  get version(): string {
    return `${this.#index.size}.${this.search?.steps}`;
  }

  /** Whether the filter asks for more than a time. */
  get isNarrowed(): boolean {
    return Boolean(this.mistake ?? this.search ?? this.query.level ?? this.query.tag);
  }

  /** Works an answer out once for each filter and version. */
  remembered<Answer>(name: string, work: () => Answer): Answer {
    const version = `${this.#filterKey} ${this.version}`;
    if (this.#remembered.version !== version) this.#remembered = { version, answers: new Map() };
    const { answers } = this.#remembered;
    if (!answers.has(name)) answers.set(name, work());
    return answers.get(name) as Answer;
  }

  /** Every match. They hold only until the next selection. */
  passing(): Uint32Array {
    return this.selection(Infinity).ids;
  }

  shows(params: URLSearchParams): boolean {
    return filterKey(params) === this.#filterKey;
  }

  /** A new search cancels the last. */
  apply(params: URLSearchParams): void {
    if (this.shows(params)) return;
    this.#filterKey = filterKey(params);
    this.#mistake = undefined;
    let text: FilterFlags | undefined;
    try {
      const filter = viewFilter(params);
      this.flags = { ...filter.quick, ...filter.text };
      toFilter(this.flags, this.#dialect);
      this.query = toFilter(filter.quick, this.#dialect).query;
      this.words = filter.words;
      text = filter.text;
      // The index can't tell apart the names that it had no room for.
      const { level = [], tag = [] } = filter.quick;
      if ((level[0] && this.#index.levelNames.overflowed) || (tag[0] && this.#index.tagNames.overflowed))
        text = { ...text, level, tag };
    } catch (error) {
      this.#mistake = describeValue(error).replace(/^--\w+: /, '');
    }
    const searchKey = JSON.stringify(text);
    if (searchKey === this.#searchKey) return;
    this.#searchKey = searchKey;
    this.search?.cancel();
    this.search = text && new TextSearch(this.#index, { ...this.#dialectFlags, ...text });
  }

  /** Its ids hold only until the next call. */
  selection(upTo: number): Selection {
    const key = `${this.#filterKey} ${this.version} ${upTo}`;
    if (this.#last?.key !== key) {
      const found = this.mistake ? NO_MATCHES : this.search?.matches.values;
      this.#last = {
        key,
        selection: select(this.#index, this.query, found, upTo, this.#dialect.zone, this.#ids),
      };
    }
    return this.#last.selection;
  }
}

function filterKey(params: URLSearchParams): string {
  return JSON.stringify(['q', 'level', 'tag', 'since', 'until'].map((part) => params.getAll(part)));
}
