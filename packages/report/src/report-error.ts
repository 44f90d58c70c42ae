import { shareClass } from '@log-message/base/internal';
import type { Message } from './message.js';
import type { Reason } from './reasons.js';

/** What `error`, `fault`, `failure` and `panic` throw, once they have been dispatched. */
export class ReportError extends Error {
  readonly code: string = 'ERR_LOG_REPORT';
  readonly reason: Reason;
  /** What was reported. A `Message` can still be shown in any language; `message` has its native text. */
  readonly report: Message | string;

  static {
    shareClass(this, 'ReportError');
  }

  constructor(reason: Reason, report: Message | string, text: string, options?: { cause?: unknown }) {
    super(text, options);
    this.name = 'ReportError';
    this.reason = reason;
    this.report = report;
  }
}
