import { detachedParent } from '@log-message/core/internal';
import { Item, type Fields, type ItemInit, type Query } from '@log-message/item';
import type { Place } from '../lines/splitter.js';

/** How an item stood in its source. */
export interface Reading {
  readonly source: string;
  /** Its text, out of any JSON envelope. */
  readonly raw?: string;
  readonly place?: Place;
  /** How many items before it end at the same place. */
  readonly nth?: number;
  /** The object that its line held. */
  readonly object?: Fields;
  /** The same for a line of logfmt. */
  readonly pairs?: Fields;
  /** Keys of its data that people need not be shown. */
  readonly repeated?: readonly string[];
  /** Only for text: the message without what the other parts repeat. */
  readonly shown?: string;
  /** It came in an envelope, which may have given it fields. */
  readonly wrapped?: boolean;
  readonly levelAliases?: readonly string[];
}

/** A query whose `where` may look at an item's reading. */
export interface ReadQuery extends Omit<Query, 'where'> {
  where?: (item: ReadItem) => boolean;
}

export class ReadItem extends Item {
  readonly #reading: Reading;

  constructor(init: ItemInit, reading: Reading) {
    init.parent = detachedParent;
    super(init);
    this.#reading = reading;
  }

  get reading(): Reading {
    return this.#reading;
  }

  // Queries look for these three.
  get levelAliases(): readonly string[] | undefined {
    return this.#reading.levelAliases;
  }

  get bareMessage(): string | undefined {
    return this.#reading.shown;
  }

  get joinsLines(): boolean {
    return this.#reading.shown !== undefined;
  }
}
