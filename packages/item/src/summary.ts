import type { Fields } from './target.js';

/** Why a scope was released. */
export type Reason =
  'error' | 'thrown' | 'failed' | 'exit' | 'aborted' | 'slow' | 'sampled' | 'asked' | 'trace';

/** The fields of the record that ends a released scope, as docs/formats.md describes them. */
export interface Summary {
  readonly reason: Reason;
  /** Messages that went out only because it was released. */
  readonly released: number;
  readonly durationMs: number;
  readonly method?: string;
  /** With no query string. */
  readonly path?: string;
  readonly status?: number;
  readonly err?: unknown;
}

/** The fields to write, in their fixed order and without those that are not known. */
export function summaryFields({ reason, released, durationMs, method, path, status, err }: Summary): Fields {
  const all = Object.entries({ reason, released, durationMs, method, path, status, err });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** Whether these are a summary's fields. Its text may be translated, so that says nothing. */
export function isSummary(fields: Readonly<Fields> | undefined): boolean {
  return (
    typeof fields?.released === 'number' &&
    typeof fields.reason === 'string' &&
    typeof fields.durationMs === 'number'
  );
}
