/** How a store behaves. `Message` is what handlers get; `@log-message/core` sets it to `Item`. */
export interface Options<Message = unknown> {
  /** A config file, whose options are weaker than those given beside it. */
  config?: string;
  /** Gives the store a stack of its own. Default false. */
  private?: boolean;
  /** Warns about bad input. Default true. */
  verbose?: boolean;
  /** Default `NONE`. */
  tag?: string;
  /** Default `log`. */
  level?: string;
  /** Whether queries remove what they return. Default false. */
  remove?: boolean;
  /** Whether `retrieve` gives the oldest first. Default false. */
  chrono?: boolean;
  /** Frames kept with each item. Default 10; 0 captures nothing. */
  traceDepth?: number;
  /** Default 100,000; may be `Infinity`. */
  maxItems?: number;
  /** Bound on what messages, data and errors keep alive. Default 64 MiB; may be `Infinity`. */
  maxBytes?: number;
  /** At a bound, items of this rank and above go last. By default the oldest go, whatever their level. */
  keepFrom?: string;
  /** Paths to mask, such as `user.password`, `cards[*].number`, `**.*_token` or `err.config`. */
  redact?: readonly string[];
  /** Masks secrets inside text, and fields with a secret's name. Patterns add to the built-in ones. Default false. */
  secrets?: boolean | readonly RegExp[];
  /** Keeps no reference to anything of the caller's. Default false. */
  snapshot?: boolean;
  /** Handlers by level, for this store alone. */
  handlers?: Record<string, { handle(item: Message, ...extra: unknown[]): void }['handle']>;
}
