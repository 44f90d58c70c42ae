import { LogMessageError, warn, warnOnce } from '@log-message/base/internal';
import { DEFAULTS, loadLayer, mergeLayers, type Settings } from '@log-message/config/internal';
import type { Frame, Item, ItemParent, Query } from '@log-message/item';
import {
  captureFrames,
  compileQuery,
  keep,
  Paths,
  SecretText,
  rankOfOption,
  type Caller,
  type KeepOptions,
} from '@log-message/item/internal';
import { readPreset, withPreset, type Preset } from './calls/preset.js';
import type { Options } from './configure.js';
import {
  hasOtherKey,
  readInput,
  warnOfIgnored,
  type MessageInput,
  type StoreInput,
} from './calls/message-input.js';
import { ARGUMENT_PATHS } from './calls/read-call.js';
import { isFromForEach, readMessage } from './calls/read-message.js';
import { MessageStack } from './message-stack.js';
import { runHandler, type HandlerSettings } from './run-handler.js';
import { applySharedBounds, overConfigured, sharedState } from './shared-state.js';

/** How deep subscribers and handlers may store before their items stop being passed on. */
const MAX_NESTING = 4;
const NO_EXTRA: readonly unknown[] = [];
const LEVEL_METHODS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

type ReadInput = MessageInput & { message: string };

/** For `simple`: stores what `readMessage` has read. `usersOnly` leaves out the built-in handlers. */
export let storeCall: (
  store: MessageStore,
  input: ReadInput & { caller: Caller },
  usersOnly: boolean,
) => Item;

/** Set only while `child` constructs a store, so that the constructor needs no hidden parameter. */
let inheriting: { readonly parent: MessageStore; readonly preset: Preset } | undefined;

/** Stores messages on the process's shared stack, or on a private one, and queries them. */
export class MessageStore implements ItemParent {
  readonly #shared = sharedState();
  readonly #stack: MessageStack;
  readonly #settings: Settings<Item>;
  readonly #handling: HandlerSettings;
  readonly #keeping: KeepOptions;
  /** The same two, for a call with further arguments. */
  readonly #callHandling: HandlerSettings;
  readonly #callKeeping: KeepOptions;
  /** A child's fields, which each of its messages gets. */
  readonly #data: Preset['data'];

  static {
    storeCall = (store, input, usersOnly) => {
      const frames = captureFrames(store.#settings.traceDepth, input.caller);
      const item = store.#push(input, frames, store.#callKeeping);
      store.#announce(item, input.extra ?? NO_EXTRA, usersOnly ? store.#callHandling : store.#handling);
      return item;
    };
  }

  constructor(options: Options = {}) {
    const heritage = inheriting;
    inheriting = undefined;
    this.#bindLevelMethods();
    if (heritage) {
      const { parent, preset } = heritage;
      this.#stack = parent.#stack;
      this.#settings = { ...parent.#settings, tag: preset.tag ?? parent.#settings.tag };
      this.#handling = parent.#handling;
      this.#keeping = parent.#keeping;
      this.#callHandling = parent.#callHandling;
      this.#callKeeping = parent.#callKeeping;
      this.#data = parent.#data ? withPreset(parent.#data, preset.data) : preset.data;
      return;
    }

    const own = loadLayer(options);
    const named = overConfigured(own);
    this.#settings = { ...DEFAULTS, ...named };
    const { redact, secrets, snapshot } = this.#settings;
    this.#keeping = { redact: Paths.parse(redact), secrets: SecretText.from(secrets), snapshot };
    const handlers = new Map(Object.entries(this.#settings.handlers));
    this.#handling = { handlers: handlers.size > 0 ? handlers : undefined, verbose: this.#settings.verbose };
    this.#callKeeping = { ...this.#keeping, redact: Paths.parse(redact, ARGUMENT_PATHS) };
    this.#callHandling = { ...this.#handling, usersOnly: true };
    // Checked now, so that a bad one never becomes the shared stack's.
    rankOfOption('keepFrom', named.keepFrom);

    if (this.#settings.private) {
      this.#stack = new MessageStack();
      this.#stack.setBounds(named);
    } else {
      this.#stack = this.#shared.stack;
      const { maxItems, maxBytes, keepFrom } = mergeLayers([this.#shared.storeBounds, own]);
      this.#shared.storeBounds = { maxItems, maxBytes, keepFrom };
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
  store(input: StoreInput): Item | undefined;
  store(input: StoreInput, second?: unknown, third?: unknown): Item | undefined {
    const settings = this.#settings;
    const given = readInput(input);
    if (typeof given === 'string') {
      if (settings.verbose)
        warn('LOG_BAD_INPUT', 'Nothing was stored: "{field}" is missing or of the wrong type', {
          field: given,
        });
      return undefined;
    }
    if (settings.verbose && (second !== undefined || hasOtherKey(input)))
      warnOfIgnored(input, [second, third]);
    const frames = captureFrames(settings.traceDepth, given.caller ?? MessageStore.prototype.store);
    const item = this.#push(given, frames, this.#keeping);
    this.#announce(item, given.extra ?? NO_EXTRA, this.#handling);
    return item;
  }

  /**
   * Stores a text at this level, with an error, fields, or the values for `%s` and `%d`. It prints nothing: of the
   * handlers, only your own run. So too `debug` to `fatal`.
   */
  trace(text: unknown, ...rest: unknown[]): Item {
    return this.#log('trace', text, rest);
  }

  debug(text: unknown, ...rest: unknown[]): Item {
    return this.#log('debug', text, rest);
  }

  info(text: unknown, ...rest: unknown[]): Item {
    return this.#log('info', text, rest);
  }

  warn(text: unknown, ...rest: unknown[]): Item {
    return this.#log('warn', text, rest);
  }

  error(text: unknown, ...rest: unknown[]): Item {
    return this.#log('error', text, rest);
  }

  fatal(text: unknown, ...rest: unknown[]): Item {
    return this.#log('fatal', text, rest);
  }

  /** A store with the same stack and options, whose messages get this tag and these fields unless they bring their own. */
  child(preset: { tag?: string; data?: object } = {}): MessageStore {
    inheriting = { parent: this, preset: readPreset(preset) };
    return new MessageStore();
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

  #bindLevelMethods(): void {
    for (const level of LEVEL_METHODS) {
      // A subclass may have taken the name for something else.
      if (this[level] !== MessageStore.prototype[level]) continue;
      Object.defineProperty(this, level, {
        value: this[level].bind(this),
        writable: true,
        configurable: true,
      });
    }
  }

  #log(level: (typeof LEVEL_METHODS)[number], text: unknown, rest: unknown[]): Item {
    const { message, tag, data, error } = readMessage(
      text,
      isFromForEach(text, rest) ? [] : rest,
      this.#callKeeping,
    );
    return storeCall(this, { message, tag, level, data, error, caller: MessageStore.prototype[level] }, true);
  }

  #push(given: ReadInput, frames: readonly Frame[], keeping: KeepOptions): Item {
    const data = this.#data ? withPreset(this.#data, given.data) : given.data;
    const kept =
      data || given.error !== undefined ? keep(data ?? undefined, given.error, keeping) : undefined;
    return this.#stack.push(
      {
        id: this.#stack.nextId++,
        message: keeping.secrets ? keeping.secrets.mask(given.message) : given.message,
        tag: given.tag ?? this.#settings.tag,
        level: given.level ?? this.#settings.level,
        data: kept?.data,
        error: kept?.error,
        frames,
        parent: this,
      },
      kept?.size ?? 0,
    );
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

  #announce(item: Item, extra: readonly unknown[], handling: HandlerSettings): void {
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
      runHandler(item, item.level, extra, handling);
    } finally {
      shared.nesting--;
    }
  }
}
