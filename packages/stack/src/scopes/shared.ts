import type { Fields } from '@log-message/item';
import type { Output } from '../lines/line.js';

/** As W3C's Trace Context has it. */
export interface Trace {
  readonly id: string;
  readonly flags: string;
  /** The caller's `tracestate`. */
  readonly state?: string;
  /** Stands for this unit in the calls that it makes. It is made for the first. */
  spanId?: string;
  /** The ids that another tracer has sent on the unit's calls. */
  otherIds?: string[];
}

/** What a unit of work serves, such as a request or a job. */
export interface Served {
  /** The caller's headers, as they came. */
  readonly traceparent?: unknown;
  readonly tracestate?: unknown;
  /** What has, or will have, the unit's own logger as `log`. A scope that has ended keeps only the logger. */
  owner?: { readonly log?: unknown };
  /** Its scope was opened by `hold/register`, and the program's own middleware may yet adopt it. */
  readonly provisional?: boolean;
  /** It has become a connection, so that its id goes on naming later work. */
  readonly isConnection?: boolean;
  /** For the summary. With `safe`, it leaves out what may be secret. */
  describe?(safe: boolean): Fields;
}

/** What a scope has in common with those nested in it. It stands for their request, and keeps none of them alive. */
export class Shared {
  /** Orders their lines within a millisecond. */
  nextId = 0;
  /** The first held logger that their work used. */
  output: Output | undefined;
  /** They hold nothing, and are never released. */
  isIgnored = false;
  trace: Trace | undefined;
  /** Chooses the trace, if that has been put off until it is needed. */
  chooseTrace: (() => void) | undefined;
}
