import type { Item } from '@log-message/item';
import type { Draft } from './draft.js';

/** Those who see each message of a stack as it is logged, whatever becomes of it. */
export class Watchers {
  #listeners: readonly ((item: Item) => void)[] | undefined;

  get any(): boolean {
    return this.#listeners !== undefined && this.#listeners.length > 0;
  }

  /** Returns its undo. */
  add(listener: (item: Item) => void): () => void {
    this.#listeners = [...(this.#listeners ?? []), listener];
    return () => void (this.#listeners = this.#listeners?.filter((each) => each !== listener));
  }

  /** Each gets an item of its own, so that none can change what is sent. */
  show(draft: Draft): void {
    if (this.#listeners) for (const listener of this.#listeners) listener(draft.newItem());
  }
}
