import { describeValue } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutText, SecretText } from '@log-message/item/internal';
import { telemetryContext, type Line, type Story } from '@log-message/stack/internal';

/** How the operations of one sort are shown. Its functions run only for a line that is read, or that may repeat another. */
export interface Form {
  readonly kind: 'http' | 'sql' | 'redis' | 'process';
  /** The line's text, with no value in it. `subject` is what the source gave to `begin`, and may have been cut short. */
  describe(subject: string): string;
  /** What the texts of like operations have in common, where that is less than all. It stands for a run of them. */
  fold?(text: string): string;
  /** An error's message without the values that it quotes. */
  describeError?(message: string): string;
  /** It is a wait for a pool's connection, which is no line if it was short and succeeded. */
  readonly isWait?: boolean;
}

export interface Result {
  readonly status?: number;
  readonly rows?: number;
  readonly exitCode?: number;
}

const DEBUG = 1;
const MAX_SUBJECT = 4000;
const MAX_TEXT = 500;
const MAX_ERROR = 300;
const SHORT_WAIT_MS = 100;
/** How many operations that are still open may stand between two like ones. */
const MAX_OVERLAP = 50;
const SECRETS = SecretText.from(true)!;

/** A query, a call or a child process. Its line has its place in the story from the start, and is filled in when it ends. */
export class Operation implements Line {
  readonly level = 'debug';
  readonly tag = 'NONE';
  time = Date.now();
  message: string;
  size = MAX_ERROR;
  id = 0;
  defaults = undefined;
  context = telemetryContext();
  pending = true;
  wasSent = false;
  readonly #story: Story;
  readonly #form: Form;
  readonly #startedAt = performance.now();
  #durationMs = 0;
  #result: Result | undefined;
  #error: { code: string; message: string } | undefined;
  #count = 1;
  /** Whether it has left the story, or is counted in another line. */
  #isGone = false;
  #before: Operation | undefined;
  #folded: string | undefined;
  /** Whether it counts operations whose texts differed. */
  #isMixed = false;

  constructor(story: Story, form: Form, subject: string) {
    this.message = cutText(subject, MAX_SUBJECT);
    this.#story = story;
    this.#form = form;
    const { newest } = story;
    this.#before = newest instanceof Operation ? newest : undefined;
    story.add(this, DEBUG, false);
  }

  /** Only the first call of this or `fail` counts. */
  end(result: Result = {}): void {
    if (!this.#settle(result)) return;
    const isShortWait = this.#form.isWait && this.#durationMs < SHORT_WAIT_MS;
    if (!this.wasSent && (isShortWait || this.#joinRun())) return this.#leave();
    this.#before = undefined;
    this.#story.settle(this, !this.#succeeded);
  }

  fail(error: unknown, result: Result = {}): void {
    if (!this.#settle(result)) return;
    const { code } = Object(error) as { code?: unknown };
    this.#error = {
      code: typeof code === 'string' ? code : '',
      message: cutText(describeValue(error), MAX_SUBJECT),
    };
    this.#before = undefined;
    this.#story.settle(this, true);
  }

  /** For one that turns out never to have begun, or whose end can't be known. */
  cancel(): void {
    if (this.#settle({})) this.#leave();
  }

  text(): string {
    const text = this.#isMixed ? this.#likeness() : this.#form.describe(this.message);
    const status = this.#result?.status;
    return oneLine(text, MAX_TEXT) + (status === undefined ? '' : ` ${status}`);
  }

  fields(): Fields {
    const durationMs = Math.round(this.pending ? performance.now() - this.#startedAt : this.#durationMs);
    const count = this.#count > 1 ? this.#count : undefined;
    const all = {
      kind: this.#form.kind,
      ...this.#result,
      error: this.#errorText(),
      pending: this.pending || undefined,
      count,
      durationMs,
    };
    return { io: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) };
  }

  #errorText(): string | undefined {
    if (!this.#error) return undefined;
    const { code, message } = this.#error;
    const text = this.#form.describeError?.(message) ?? message;
    return oneLine(text.includes(code) ? text : `${code}: ${text}`, MAX_ERROR);
  }

  #settle(result: Result): boolean {
    if (!this.pending) return false;
    this.pending = false;
    this.#durationMs = performance.now() - this.#startedAt;
    this.#result = result;
    return true;
  }

  #leave(): void {
    this.#isGone = true;
    this.#before = this.#endedBefore();
    this.#story.remove(this);
  }

  get #succeeded(): boolean {
    return !this.#error && (this.#result?.status ?? 0) < 400 && !this.#result?.exitCode;
  }

  /** The nearest operation before this one that has ended, unless another kind of line stands between them. */
  #endedBefore(): Operation | undefined {
    let before = this.#before;
    for (let steps = 0; before && (before.#isGone || before.pending); before = before.#before)
      if (++steps > MAX_OVERLAP) return undefined;
    return before;
  }

  /** Has the line before count this operation too, if the two are alike. */
  #joinRun(): boolean {
    const run = this.#endedBefore();
    if (!run || run.#form !== this.#form || run.wasSent || !run.#succeeded || !this.#succeeded) return false;
    const [{ status, rows }, before] = [this.#result!, run.#result!];
    // A query that found nothing may be the cause, and so is never counted with those that found something.
    if (status !== before.status || (rows === 0) !== (before.rows === 0)) return false;
    if (run.message !== this.message) {
      if (!mayBeAlike(run.message, this.message) || run.#likeness() !== this.#likeness()) return false;
      run.#isMixed = true;
    }
    run.#count++;
    run.#durationMs += this.#durationMs;
    if (rows !== undefined) run.#result = { ...before, rows: rows + (before.rows ?? 0) };
    return true;
  }

  #likeness(): string {
    const { describe, fold = String } = this.#form;
    return (this.#folded ??= fold(describe(this.message)));
  }
}

/** Spares most operations the cost of their text. */
function mayBeAlike(one: string, other: string): boolean {
  return Math.abs(one.length - other.length) < 20 + one.length / 4 && one.startsWith(other.slice(0, 3));
}

function oneLine(text: string, maxLength: number): string {
  return cutText(
    SECRETS.mask(text)
      .replace(/[\s\x00-\x1f\x7f-\x9f]+/g, ' ')
      .trim(),
    maxLength,
  );
}
