// What `logmsg view` answers. A filter travels as in the page's address: q, level, tag, since, until, kind, request and trace.
import type { ItemJson, Severity } from '@log-message/item';

export type { Severity };

export interface Facet {
  readonly name: string;
  /** With every other part of the filter applied. */
  readonly count: number;
  readonly severity?: Severity;
}

export interface Timeline {
  readonly start: number;
  readonly stepMs: number;
  /** The start of each bar and the end of the last, as ISO times in the chosen zone. */
  readonly edges: readonly string[];
  readonly counts: Readonly<Record<Severity, readonly number[]>>;
}

export interface Notice {
  readonly text: string;
  /** It is about the items that have no level. */
  readonly unread?: boolean;
}

export interface Summary {
  /** Changes whenever the rows may have. */
  readonly version: string;
  readonly sources: readonly string[];
  readonly zone: string;
  readonly total: number;
  readonly matches: number;
  /** Matches that came after the item that `upTo` names, and are not among the rows. */
  readonly newer: number;
  readonly failures: number;
  /** How many of them are of the kind that was asked for. */
  readonly ofKind?: number;
  readonly levels: readonly Facet[];
  readonly tags: readonly Facet[];
  readonly tagCount: number;
  readonly timeline?: Timeline;
  /** From 0 to 1, while the sources are being read. */
  readonly loading?: number;
  readonly searching?: number;
  /** More items may come. */
  readonly live: boolean;
  /** They could, but the input has closed. */
  readonly ended: boolean;
  /** Of the search, to mark in the rows. */
  readonly words: readonly string[];
  /** Why the search gave no answer. */
  readonly mistake?: string;
  readonly notices: readonly Notice[];
  readonly command: string;
  readonly story?: StorySummary;
}

export interface StorySummary extends Outcome {
  /** It has more steps than are shown. */
  readonly cut: boolean;
  /** From the first step to the last, or to the end of the last operation. */
  readonly spanMs: number;
  readonly hasIo: boolean;
  /** Those of a trace. */
  readonly services: readonly string[];
  readonly hasTrace: boolean;
  /** It has the lines of every request in the trace. */
  readonly isTrace: boolean;
}

/** How a request went. */
export interface Outcome {
  readonly requestId?: string;
  /** Such as `GET /orders`. */
  readonly label?: string;
  readonly reason?: string;
  readonly status?: number;
  readonly durationMs?: number;
  readonly error?: string;
}

/** A query, a call or a child process, which began at its line's time. */
export interface Operation {
  readonly kind: string;
  readonly durationMs: number;
  readonly trouble?: 'failed' | 'pending' | 'no rows';
  /** So many like it in a row, with `durationMs` as their sum. */
  readonly count?: number;
  /** Such as `3 rows`, or its error. */
  readonly result: string;
}

export interface Row {
  readonly id: number;
  /** ISO, in the chosen zone. Empty if it is not known. */
  readonly time: string;
  readonly level: string;
  readonly severity: Severity;
  readonly tag: string;
  readonly message: string;
  readonly fields: readonly (readonly [key: string, text: string])[];
  readonly source: string;
  /** The values of the columns that were asked for. */
  readonly cells: readonly string[];
  /** In a story, the milliseconds since the first step and since the last. */
  readonly step?: { readonly at: number; readonly after: number };
  /** In a story. */
  readonly io?: Operation;
  /** In a trace. */
  readonly service?: string;
  readonly outcome?: Outcome;
  /** For the line that ends a released request. With no error, `error` is the reason. */
  readonly summary?: { readonly route: string; readonly error: string };
  /** It was logged after its request had ended, so it may be another's. */
  readonly late?: boolean;
}

/** Failed requests with the same cause. */
export interface KindRow {
  readonly title: string;
  readonly count: number;
  /** As a row's time. */
  readonly first: string;
  readonly last: string;
  readonly chart: readonly number[];
  readonly isNew: boolean;
  /** The I/O that went wrong in most of its stories. */
  readonly io: readonly { title: string; share: number }[];
  readonly common: readonly {
    readonly field: string;
    readonly value: string;
    readonly share: number;
    readonly baseline: number;
  }[];
}

/** The commonest values of a field among the matches. */
export interface Values {
  readonly top: readonly (readonly [text: string, count: number])[];
  /** How many of the items that were looked at have the field. */
  readonly having: number;
  readonly looked: number;
  readonly isSample: boolean;
}

export interface ErrorDetail {
  readonly heading: string;
  readonly stack?: string;
}

export interface Detail extends Row {
  readonly text: string;
  readonly item: ItemJson;
  readonly data: Readonly<Record<string, unknown>>;
  /** The error, then its causes. */
  readonly errors: readonly ErrorDetail[];
  readonly callSite?: string;
  readonly hasTrace: boolean;
  readonly requestId?: string;
}
