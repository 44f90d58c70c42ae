/** A text, or what has one, such as an error. */
export type LogText = string | { readonly message: string };

export type HookName = 'init' | 'before' | 'after' | 'cleanup';

export interface LogStackOptions {
  /** Fill absent fields. A function is called with `(level, message)` for each message. */
  defaults?: object;
  /** A message at or above this level releases what is held, then itself. */
  throwOn?: string;
  /** Messages at or above this level go out at once. */
  passFrom?: string;
  /** For each buffer. Default 10,000. */
  maxItems?: number;
  /** For each buffer. Default 8 MiB. */
  maxBytes?: number;
  /** For all buffers together. Past it, the largest lose their oldest messages. Default no limit. */
  maxTotalBytes?: number;
  /** At a bound, messages of this rank and above go last. */
  keepFrom?: string;
  /** Field paths to mask before anything is held, such as `user.password` or `**.*_token`. */
  redact?: readonly string[];
  /** Masks secrets inside text, and fields with a secret's name. Patterns add to the built-in ones. Default false. */
  secrets?: boolean | readonly RegExp[];
  /** Keeps no reference to anything of the caller's, so a release shows what was true at the call. Default false. */
  snapshot?: boolean;
  /** Frames kept with each message, for `retrieve`. Default 0, as capturing costs more than all the rest. */
  traceDepth?: number;
  /** Releases a scope that is still open after this many milliseconds. */
  slowMs?: number;
  /** Releases this share, from 0 to 1, of the scopes that succeed. */
  sample?: number;
  /** Scopes released a second. Past that their held messages are withheld, and counted. Default no limit. */
  maxReleases?: number;
  /** Ends each released scope with one record that says why. Default false. */
  summary?: boolean;
  /** Gives each outermost scope a `traceId`. `'accept'` takes the caller's `traceparent`; `'start'` never does. Default off. */
  traces?: 'accept' | 'start';
  /** The share, from 0 to 1, of the traces that start here whose `traceparent` has the sampled flag. Default 1. */
  traceSampled?: number;
}

export interface ScopeOptions<Result = unknown> {
  /** Whether a result, such as `{ statusCode: 500 }`, is a failure. */
  failed?: (result: Result) => boolean;
  /** Makes it a story of its own. It keeps the defaults of the scopes around it, but not their lines or failure. */
  detached?: boolean;
  /** Releases the scope when it aborts. */
  signal?: {
    readonly aborted: boolean;
    readonly reason?: unknown;
    addEventListener(event: 'abort', listener: () => void): void;
    removeEventListener(event: 'abort', listener: () => void): void;
  };
}
