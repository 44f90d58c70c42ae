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
  /** Field paths to mask before anything is held, such as `user.password` or `**.*_token`. */
  redact?: readonly string[];
  /** Keeps no reference to anything of the caller's, so a release shows what was true at the call. Default false. */
  snapshot?: boolean;
  /** Frames kept with each message, for `retrieve`. Default 0, as capturing costs more than all the rest. */
  traceDepth?: number;
}
