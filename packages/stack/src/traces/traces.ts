import { LogMessageError } from '@log-message/base/internal';
import type { LogStackOptions } from '../options.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { StackSettings } from '../settings.js';
import { Sharing, type FailureLink, type Sharer } from './sharing.js';
import { hasTelemetry, startTrace } from './trace.js';

/** How a stack releases scopes for their trace. */
interface TraceReleaser {
  /** A request's outermost scope if that is open, and its other scopes. */
  releaseForTrace(open: Scope | undefined, others: Scope[]): void;
}

/** Gives one stack's scopes their traces, and ties them to the failures of other processes. */
export class Traces implements Sharer {
  #mode: LogStackOptions['traces'];
  readonly #sampledShare: number;
  #sharing: Sharing | undefined;
  readonly #scopes: ScopeTree;
  readonly #releaser: TraceReleaser;

  constructor({ traces: mode, traceSampled }: StackSettings, scopes: ScopeTree, releaser: TraceReleaser) {
    this.#mode = mode;
    this.#sampledShare = traceSampled;
    this.#scopes = scopes;
    this.#releaser = releaser;
  }

  get #shared(): Sharing | undefined {
    return this.#sharing?.closed ? undefined : this.#sharing;
  }

  share(link: FailureLink): Sharing {
    if (!this.#mode)
      throw new LogMessageError(
        'ERR_LOG_OPTION',
        "shareFailures needs a LogStack whose option \"traces\" is 'accept' or 'start'",
      );
    if (this.#shared)
      throw new LogMessageError('ERR_LOG_OPTION', 'This LogStack shares its failures already');
    this.#sharing = new Sharing(link);
    this.#sharing.stacks.add(this);
    return this.#sharing;
  }

  /** For an outermost scope. Calls `then` once it has its trace, or at once if there are none. */
  begin(scope: Scope, then: (scope: Scope) => void): void {
    const { predecessor } = scope;
    const origin = predecessor?.tracedBy;
    const inherited = origin && (this.#mode ?? origin.#mode) === origin.#mode ? predecessor.trace : undefined;
    if (origin && !this.#shared && origin.#shared) (this.#sharing = origin.#shared).stacks.add(this);
    if (!this.#mode && !inherited) return then(scope);
    const start = (): void => {
      const trace =
        inherited ?? startTrace((this.#mode === 'accept' && scope.served) || {}, this.#sampledShare);
      scope.setTrace(trace);
      then(scope);
      if (this.#shared?.hasFailed(trace.id)) this.#releaser.releaseForTrace(scope, []);
    };
    scope.tracedBy = this;
    // The scope of `hold/register` is around OpenTelemetry's span, which has not begun yet.
    if (scope.standsIn && hasTelemetry()) scope.beforeUse(start);
    else start();
  }

  /** The scope has failed. */
  announce(scope: Scope): void {
    const { trace } = scope;
    if (!trace || scope.story().some(({ outcome }) => outcome.wasAborted)) return;
    for (const id of [trace.id, ...(trace.otherIds ?? [])]) this.#shared?.announce(id);
  }

  /** Whether the lines of a scope that has succeeded are kept for a while. */
  lingers({ lines, trace }: Scope): boolean {
    return this.#shared !== undefined && trace !== undefined && (lines.count > 0 || lines.untoldDrops > 0);
  }

  linger(scope: Scope): void {
    for (const draft of scope.lines.all()) draft.lighten();
    this.#scopes.linger(scope, scope.trace!.id, performance.now() + this.#sharing!.lingerMs);
  }

  releaseTraces(ids: readonly string[], sharing: Sharing): void {
    const byRequest = new Map<object, { open?: Scope; ended: Scope[] }>();
    const of = ({ request }: Scope): { open?: Scope; ended: Scope[] } =>
      byRequest.get(request) ?? byRequest.set(request, { ended: [] }).get(request)!;
    for (const id of ids) for (const scope of this.#scopes.lingering.take(id)) of(scope).ended.push(scope);
    const opened = this.#scopes.open
      .all()
      .filter(({ settledTrace }) => settledTrace && sharing.hasFailed(settledTrace.id));
    for (const scope of opened) if (!scope.nested && !scope.relievedBy) of(scope).open = scope;
    for (const { open, ended } of byRequest.values())
      this.#releaser.releaseForTrace(open, [
        ...ended,
        ...opened.filter((each) => each.nested && each.request === open?.request),
      ]);
  }

  /** Counts a release for the scope's trace. A client that repeats a failed trace's header could otherwise take all. */
  countRelease({ trace }: Scope): number {
    return this.#sharing!.countRelease(trace!.id);
  }

  announceOpen(): void {
    for (const scope of this.#scopes.open.all()) this.announce(scope);
  }

  expire(now: number): void {
    this.#scopes.lingering.expire(now);
  }
}
