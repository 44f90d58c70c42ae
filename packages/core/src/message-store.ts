import { LogMessageError, warn, warnOnce } from '@log-message/base/internal';
import { DEFAULTS, loadLayer, mergeLayers, type Settings } from '@log-message/config/internal';
import type { Item, ItemParent, Query } from '@log-message/item';
import { captureFrames, compileQuery, keep, Paths, type KeepOptions } from '@log-message/item/internal';
import type { Options } from './configure.js';
import { readInput, type StoreInput } from './message-input.js';
import { MessageStack } from './message-stack.js';
import { runHandler, type HandlerSettings } from './run-handler.js';
import { applySharedBounds, overConfigured, sharedState } from './shared-state.js';

/** How deep subscribers and handlers may store before their items stop being passed on. */
const MAX_NESTING = 4;
const NO_EXTRA: readonly unknown[] = [];

/** Stores messages on the process's shared stack, or on a private one, and queries them. */
export class MessageStore implements ItemParent {
  readonly #shared = sharedState();
  readonly #stack: MessageStack;
  readonly #settings: Settings<Item>;
  readonly #handling: HandlerSettings;
  readonly #keeping: KeepOptions;

  constructor(options: Options = {}) {
    const own = loadLayer(options);
    const named = overConfigured(own);
    this.#settings = { ...DEFAULTS, ...named };
    this.#keeping = { redact: Paths.parse(this.#settings.redact), snapshot: this.#settings.snapshot };
    const handlers = new Map(Object.entries(this.#settings.handlers));
    this.#handling = { handlers: handlers.size > 0 ? handlers : undefined, verbose: this.#settings.verbose };

    if (this.#settings.private) {
      this.#stack = new MessageStack();
      this.#stack.setBounds(named);
    } else {
      this.#stack = this.#shared.stack;
      const { maxItems, maxBytes } = mergeLayers([this.#shared.storeBounds, own]);
      this.#shared.storeBounds = { maxItems, maxBytes };
      applySharedBounds();
    }
  }

  /** How many items the stack holds. */
  get size(): number {
    return this.#stack.buffer.size;
  }

  /** How many items the stack's bounds have pushed out. */
  get dropped(): number {
    return this.#stack.buffer.dropped;
  }

  /** Stores a message, tells subscribers, then calls its level's handler. Bad input gives undefined. */
  store(input: StoreInput): Item | undefined {
    const settings = this.#settings;
    const given = readInput(input);
    if (typeof given === 'string') {
      if (settings.verbose)
        warn('LOG_BAD_INPUT', 'Nothing was stored: "{field}" is missing or of the wrong type', {
          field: given,
        });
      return undefined;
    }
    const kept =
      given.data || given.error !== undefined
        ? keep(given.data ?? undefined, given.error, this.#keeping)
        : undefined;
    const item = this.#stack.push(
      {
        id: this.#stack.nextId++,
        message: given.message,
        tag: given.tag ?? settings.tag,
        level: given.level ?? settings.level,
        data: kept?.data,
        error: kept?.error,
        frames: captureFrames(settings.traceDepth, given.caller ?? MessageStore.prototype.store),
        parent: this,
      },
      kept?.size ?? 0,
    );
    this.#announce(item, given.extra ?? NO_EXTRA);
    return item;
  }

  /** The items that match, newest first unless `chrono`. A number is an `amount`. */
  retrieve(query?: Query | number): Item[] {
    const compiled = compileQuery(query);
    const { chrono = this.#settings.chrono, remove = this.#settings.remove } = compiled;
    return this.#stack.buffer.select(compiled, compiled.amount, chrono, remove);
  }

  /** The oldest matches, oldest first. */
  first(query: number | (Query & { amount: number })): Item[];
  /** The oldest match. */
  first(query?: Query & { amount?: undefined }): Item | undefined;
  first(query?: Query | number): Item[] | Item | undefined;
  first(query?: Query | number): Item[] | Item | undefined {
    return this.#fromEnd(query, true);
  }

  /** The newest matches, newest first. */
  final(query: number | (Query & { amount: number })): Item[];
  /** The newest match. */
  final(query?: Query & { amount?: undefined }): Item | undefined;
  final(query?: Query | number): Item[] | Item | undefined;
  final(query?: Query | number): Item[] | Item | undefined {
    return this.#fromEnd(query, false);
  }

  /** How many items match. Never removes any. */
  count(query?: Query): number {
    if (query === undefined) return this.size;
    const compiled = compileQuery(query);
    return this.#stack.buffer.select(compiled, compiled.amount, true, false).length;
  }

  /** Empties the stack, and returns what it held, oldest first. */
  flush(): Item[] {
    const items = this.#stack.buffer.all();
    this.#stack.buffer.clear();
    return items;
  }

  /** Calls `listener` with each new item on the stack, whichever store put it there. Returns its undo. */
  subscribe(listener: (item: Item) => void): () => void {
    if (typeof listener !== 'function')
      throw new LogMessageError('ERR_LOG_LISTENER', 'A listener must be a function');
    return this.#stack.subscribe(listener);
  }

  /** Takes one item off the stack. False if it was not there. */
  remove(item: Item): boolean {
    return this.#stack.buffer.remove(item);
  }

  /** Calls this store's handler for `level` with the item. */
  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra, this.#handling);
  }

  #fromEnd(query: Query | number | undefined, oldestFirst: boolean): Item[] | Item | undefined {
    const compiled = compileQuery(query);
    const single = !compiled.hasAmount;
    const found = this.#stack.buffer.select(
      compiled,
      single ? 1 : compiled.amount,
      oldestFirst,
      compiled.remove ?? this.#settings.remove,
    );
    return single ? found[0] : found;
  }

  #announce(item: Item, extra: readonly unknown[]): void {
    const shared = this.#shared;
    if (shared.nesting >= MAX_NESTING) {
      warnOnce(
        'LOG_RECURSION',
        'Subscribers or handlers keep storing; messages {depth} deep are stored but not passed on',
        { depth: MAX_NESTING },
      );
      return;
    }
    shared.nesting++;
    try {
      this.#stack.notify(item);
      runHandler(item, item.level, extra, this.#handling);
    } finally {
      shared.nesting--;
    }
  }
}
