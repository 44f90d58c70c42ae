import { phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { summaryFields, type Reason } from '@log-message/item/internal';

const LEVELS: Readonly<Record<Reason, string>> = {
  error: 'error',
  thrown: 'error',
  failed: 'error',
  exit: 'error',
  aborted: 'warn',
  slow: 'warn',
  trace: 'warn',
  sampled: 'info',
  asked: 'info',
};

/** What is known of how a scope went, for its summary. */
export class Outcome {
  /** What goes wrong after the client has left is no news to other services. */
  wasAborted = false;
  #reason: Reason | undefined;
  #released = 0;
  #status: number | undefined;
  #err: unknown;
  #told = false;

  /** The first one stays. */
  noteReason(reason: Reason): void {
    this.#reason ??= reason;
  }

  /** The first one stays, unless this one ended the work. */
  noteError(err: unknown, wasThrown: boolean): void {
    if (err !== undefined && !this.#told && (wasThrown || this.#err === undefined)) this.#err = err;
  }

  /** An error can keep anything alive, such as the body that it could not parse. */
  forgetError(): void {
    this.#err = undefined;
  }

  noteStatus(status: number | undefined): void {
    this.#status = status;
  }

  countReleased(count: number): void {
    this.#released += count;
  }

  /** The summary, but only once, and only if there was a release. */
  tell(
    durationMs: number,
    route: { method?: string; path?: string },
  ): [level: string, message: string, fields: Fields] | undefined {
    const [reason, status, err] = [this.#reason, this.#status, this.#err];
    if (this.#told || !reason) return undefined;
    this.#told = true;
    const failed = (status ?? 0) >= 500 || (err !== undefined && reason !== 'aborted');
    return [
      failed ? 'error' : LEVELS[reason],
      phrase('Released the held messages: {reason}', { reason }),
      summaryFields({ reason, released: this.#released, durationMs, ...route, status, err }),
    ];
  }
}
