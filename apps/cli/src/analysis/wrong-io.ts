import type { ReadItem } from '@log-message/reader/internal';
import { wrongIoOf } from './io.js';

export interface SavedWrongIo {
  readonly byKey: Map<number, string>;
  readonly below: number;
  readonly spellings: Map<string, string>;
}

/** A title, with the share of a kind's stories that have it. */
export interface IoShare {
  readonly title: string;
  readonly share: number;
}

const MAX_REQUESTS = 50_000;
const MAX_A_REQUEST = 8;
const MAX_SHARED = 2000;
const MAX_TEXT = 400;
const MAX_SHOWN = 3;

/** The operations that went wrong in each story. Past a bound it keeps the stories with lower keys, which are a fair sample. */
export class WrongIo {
  /** Their titles, on a line each. */
  readonly #byKey = new Map<number, string>();
  #below = 2 ** 53;
  /** Most stories of a kind have the same ones, and then share one string. */
  readonly #shared = new Map<string, string>();
  /** How each title is shown: with its real values, for as long as they are always the same. */
  readonly #spellings = new Map<string, string>();

  note(item: ReadItem, key: number): void {
    // A late one may be another request's.
    const title = key < this.#below && item.data?.late !== true && wrongIoOf(item);
    if (!title) return;
    this.#add(key, title);
    if (this.#spellings.get(title) !== title)
      this.#spell(
        title,
        wrongIoOf(item, (text) => text.slice(0, MAX_TEXT))!,
      );
  }

  /** Those in more than half of these requests' stories. A request with no summary may have had no story. */
  inMost(requests: readonly { key: number; reason: string | undefined }[]): IoShare[] {
    const counts = new Map<string, number>();
    let stories = 0;
    for (const { key, reason } of requests) {
      const titles = this.#byKey.get(key)?.split('\n') ?? [];
      if (key >= 0 && key < this.#below && (reason !== undefined || titles.length > 0)) stories++;
      for (const title of titles) counts.set(title, (counts.get(title) ?? 0) + 1);
    }
    return [...counts]
      .map(([title, count]) => ({ title: this.#spellings.get(title) ?? title, share: count / stories }))
      .filter(({ share }) => share > 0.5)
      .sort((a, b) => b.share - a.share || (a.title < b.title ? -1 : 1))
      .slice(0, MAX_SHOWN);
  }

  save(): SavedWrongIo {
    return { byKey: this.#byKey, below: this.#below, spellings: this.#spellings };
  }

  absorb({ byKey, below, spellings }: SavedWrongIo): void {
    if (below < this.#below) this.#keepBelow(below);
    for (const [key, titles] of byKey)
      for (const title of key < this.#below ? titles.split('\n') : []) {
        this.#add(key, title);
        this.#spell(title, spellings.get(title) ?? title);
      }
  }

  #add(key: number, title: string): void {
    const known = this.#byKey.get(key)?.split('\n') ?? [];
    if (known.length === MAX_A_REQUEST || known.includes(title)) return;
    const titles = [...known, title].join('\n');
    // A slice would keep the whole of its line alive.
    const shared = this.#shared.get(titles) ?? structuredClone(titles);
    if (this.#shared.size < MAX_SHARED) this.#shared.set(shared, shared);
    if (this.#byKey.set(key, shared).size > MAX_REQUESTS) this.#keepBelow(this.#below / 2);
  }

  #spell(title: string, spelling: string): void {
    const known = this.#spellings.get(title);
    if (known === undefined && this.#spellings.size < MAX_SHARED) this.#spellings.set(title, spelling);
    else if (known !== undefined && known !== spelling) this.#spellings.set(title, title);
  }

  #keepBelow(below: number): void {
    this.#below = below;
    for (const key of this.#byKey.keys()) if (key >= below) this.#byKey.delete(key);
  }
}
