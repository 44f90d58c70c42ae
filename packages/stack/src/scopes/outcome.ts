import type { Reason } from '@log-message/item/internal';

/** What is known of how a scope went, for its summary. It is made only for a scope that has something to tell. */
export class Outcome {
  /** That of its first release. */
  reason: Reason | undefined;
  released = 0;
  status: number | undefined;
  err: unknown;
  /** An error that was seen on the way, such as one that was given to the console. */
  suggested: unknown;
  /** Of a scope that has ended, and may yet be released for its trace. */
  durationMs: number | undefined;
  sampled = false;
  /** What goes wrong after the client has left is no news to other services. */
  wasAborted = false;
  #summarized = false;

  /** The first one stays, unless this one ended the work. */
  noteError(err: unknown, wasThrown: boolean): void {
    if (err !== undefined && !this.#summarized && (wasThrown || this.err === undefined)) this.err = err;
  }

  /** An error can keep anything alive, such as the body that it could not parse. */
  forgetError(): void {
    this.err = this.suggested = undefined;
  }

  /** True only once, and only if there was a release. */
  takeSummary(): boolean {
    return this.reason !== undefined && !this.#summarized && (this.#summarized = true);
  }
}
