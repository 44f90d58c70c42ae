import { LogMessageError } from '@log-message/base/internal';
import type { FailureSharing, Releaser } from '../release/releaser.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import { Lingering, SCOPE_COST } from './lingering.js';
import { Sharing, type FailureLink, type Sharer } from './sharing.js';
import { hasTelemetry, sampleDraw, startTrace } from './trace.js';

/** Gives one stack's scopes their traces, and ties them to the failures of other processes. */
export class Traces implements Sharer, FailureSharing {
  readonly #scopes: ScopeTree;
  readonly #releaser: Releaser;
  readonly #lingering: Lingering;
  #sharing: Sharing | undefined;

  constructor(scopes: ScopeTree, releaser: Releaser) {
    this.#scopes = scopes;
    this.#releaser = releaser;
    this.#lingering = new Lingering(scopes.root);
  }

  get #openSharing(): Sharing | undefined {
    return this.#sharing?.closed ? undefined : this.#sharing;
  }

  share(link: FailureLink): Sharing {
    if (!this.#scopes.settings.traces)
      throw new LogMessageError(
        'ERR_LOG_OPTION',
        "shareFailures needs a LogStack whose option \"traces\" is 'accept' or 'start'",
      );
    if (this.#openSharing)
      throw new LogMessageError('ERR_LOG_OPTION', 'This LogStack shares its failures already');
    return this.#join(new Sharing(link));
  }

  #join(sharing: Sharing): Sharing {
    this.#releaser.sharing = this;
    this.#scopes.bound.countToo(this.#lingering);
    sharing.stacks.add(this);
    return (this.#sharing = sharing);
  }

  /** Gives an outermost scope its trace, and decides whether it is a sample. `before` had the scope until it was adopted. */
  begin(scope: Scope, before?: Traces): void {
    const { shared } = scope;
    const { traces: mode, sample, traceSampled } = this.#scopes.settings;
    const inherits = before && (mode === undefined || mode === before.#scopes.settings.traces);
    if (inherits) scope.settleTrace();
    if (before && before.#openSharing && !this.#openSharing) this.#join(before.#openSharing);
    const draws = sample > 0 || before !== undefined;
    if (!mode && !shared.trace) return draws ? this.#releaser.sample(scope, Math.random()) : undefined;
    shared.chooseTrace = () => {
      shared.chooseTrace = undefined;
      if (!inherits) shared.trace = startTrace((mode === 'accept' && scope.served) || {}, traceSampled);
      const trace = shared.trace!;
      scope.setDefaults({ traceId: trace.id });
      if (draws) this.#releaser.sample(scope, sampleDraw(trace));
      if (this.#openSharing?.hasFailed(trace.id)) this.#release(scope, [scope]);
    };
    // The scope of `hold/register` is around OpenTelemetry's span, which has not begun yet.
    if (!scope.served?.provisional || !hasTelemetry()) scope.settleTrace();
  }

  announce(scope: Scope): void {
    const trace = scope.settleTrace();
    if (!trace || scope.withOuter().some(({ outcome }) => outcome.wasAborted)) return;
    for (const id of [trace.id, ...(trace.otherIds ?? [])]) this.#openSharing?.announce(id);
  }

  announceOpen(): void {
    for (const scope of this.#scopes.open.all()) this.announce(scope);
  }

  linger(scope: Scope): boolean {
    const { lines } = scope;
    if (!this.#openSharing || !scope.settleTrace() || (lines.count === 0 && lines.unreportedDrops === 0))
      return false;
    const now = performance.now();
    if (!scope.nested) scope.outcome.durationMs = now - scope.startedAt;
    this.#lingering.add(scope, now + this.#openSharing.lingerMs);
    this.#scopes.grow(SCOPE_COST);
    return true;
  }

  releaseTraces(ids: readonly string[]): void {
    const open = this.#scopes.open
      .all()
      .filter(({ shared: { trace } }) => trace && this.#sharing!.hasFailed(trace.id));
    const byRequest = new Map<object, Scope[]>();
    for (const scope of [...ids.flatMap((id) => this.#lingering.take(id)), ...open.reverse()])
      byRequest.set(scope.shared, [...(byRequest.get(scope.shared) ?? []), scope]);
    const isHead = (scope: Scope): boolean =>
      scope.ended ? scope.outcome.durationMs !== undefined : !scope.nested;
    for (const scopes of byRequest.values()) this.#release(scopes.findLast(isHead), scopes);
  }

  /** A client that repeats the header of a failed trace could otherwise take all the releases. */
  #release(head: Scope | undefined, scopes: readonly Scope[]): void {
    const most = Math.ceil(this.#scopes.settings.maxReleases / 4);
    this.#releaser.releaseForTrace(
      head,
      scopes,
      () => this.#sharing!.countRelease(head!.shared.trace!.id) <= most,
    );
  }

  expire(now: number): void {
    this.#lingering.expire(now);
  }
}
