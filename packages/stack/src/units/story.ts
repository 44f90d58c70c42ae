import { levelRank, type Fields } from '@log-message/item';
import { keepRecord, type Reason } from '@log-message/item/internal';
import type { Line, Output } from '../lines/line.js';
import type { Scope } from '../scopes/scope.js';
import { noteOtherTrace, traceparentOf } from '../traces/trace.js';
import { stackOf } from './stack.js';

/** A handle on the lines of one unit of work, or on those outside any. It can be kept, and used from any async context. */
export class Story {
  protected readonly scope: Scope;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** Whether it is that of a unit of work, which may have ended. */
  get inUnit(): boolean {
    return !this.scope.isRoot;
  }

  /** Whether it is that of a unit of work that is still open, or is inside one. */
  get isOpen(): boolean {
    return !this.scope.nearestOpen.isRoot;
  }

  /** The last line that it holds. */
  get newest(): Line | undefined {
    return this.scope.nearestOpen.lines.newest;
  }

  /** The defaults for a line that is logged now. They are not masked, and not to be changed. */
  defaults(level: string, message: string): Readonly<Fields> {
    const defaults = this.scope.lineDefaults();
    if (defaults.areConstant) return defaults.all;
    return keepRecord(defaults.resolve(undefined, level, message), this.scope.home.settings.atCall).data!;
  }

  /** Whether `add` would make anything of a line of this rank that its logger writes at once. */
  minds(rank: number, output: Output): boolean {
    const { sender, settings } = stackOf(this.scope);
    if (sender.busy) return false;
    this.#prepare(output);
    return rank >= settings.throwRank || sender.isWatched || this.scope.nearestOpen.passing;
  }

  /** Takes a line that another logger or an operation has made. One that `passes` is never held. */
  add(line: Line, rank: number, passes: boolean, err?: unknown): void {
    const { scope } = this;
    const { sender, settings } = stackOf(scope);
    if (passes && sender.busy) return void line.write?.();
    this.#prepare(line.output);
    line.size += (line.defaults = scope.lineDefaults().constants).size;
    // A custom level such as `audit` may stand above error only so that it is always written.
    const byName =
      rank < settings.throwRank ? rank : levelRank(/error|fatal/i.exec(line.level)?.[0] ?? line.level);
    stackOf(scope).record(scope, line, Math.min(rank, byName), passes, err);
  }

  /**
   * For a line that was added as pending, and is so no more. In a story that has been released, one that `isNews` is
   * written at once, and others with the next line or within a second, so that a run of them can still become one.
   */
  settle(line: Line, isNews: boolean): void {
    const scope = this.scope.nearestOpen;
    const { sender, releaser } = stackOf(scope);
    if (sender.isWatched) sender.show(line);
    const { wasSent } = line;
    if (wasSent && this.isOpen === this.inUnit) {
      line.wasSent = false;
      scope.holdAgain(line);
    }
    if (!scope.passing) return;
    if (isNews || wasSent) releaser.letThrough(scope, false);
    else releaser.letThroughSoon(scope);
  }

  remove(line: Line): void {
    this.scope.nearestOpen.lines.remove(line);
  }

  /** Releases it, if its unit is still open. */
  fail(reason: Reason, error?: unknown): void {
    if (this.isOpen) stackOf(this.scope).releaser.fail(this.scope.nearestOpen, reason, error);
  }

  /** Keeps an error for the summary, should the unit fail and have no other. */
  suggestError(error: unknown): void {
    if (this.isOpen)
      for (const { outcome } of this.scope.nearestOpen.withOuter()) outcome.suggested ??= error;
  }

  /** The headers to add to an outgoing call. `own` is the `traceparent` that it has already, if any. */
  traceHeaders(own?: unknown): { traceparent?: string; tracestate?: string } {
    const trace = this.scope.settleTrace();
    if (trace && own !== undefined) noteOtherTrace(trace, own);
    if (!trace || own !== undefined) return {};
    return { traceparent: traceparentOf(trace), ...(trace.state && { tracestate: trace.state }) };
  }

  #prepare(output: Output | undefined): void {
    const { scope } = this;
    stackOf(scope).prepare(scope);
    if (!scope.nearestOpen.isRoot) scope.shared.output ??= output;
  }
}
