import type { TargetFunction } from '@log-message/item';
import type { Line } from '../lines/line.js';
import { Sender } from '../output/sender.js';
import { Releaser } from '../release/releaser.js';
import { orElse } from '../scopes/hooks.js';
import { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { StackSettings } from '../settings.js';
import { Traces } from '../traces/traces.js';

/** The inside of one `LogStack`: its scopes, with the parts that act on them. */
export class Stack extends ScopeTree {
  readonly sender: Sender;
  readonly releaser: Releaser;
  readonly traces: Traces;

  constructor(settings: StackSettings, target: TargetFunction | undefined) {
    super(settings);
    this.sender = new Sender(settings, target);
    this.releaser = new Releaser(this, this.sender);
    this.traces = new Traces(this, this.releaser);
  }

  /** Runs the `init` hooks, before the defaults of a line from this scope are read. */
  prepare({ nearestOpen: scope }: Scope): void {
    if (scope.startRound()) orElse(() => scope.runHooks('init'), undefined, 'A hook');
  }

  /** Holds a line, sends it, or has it release others. `origin` may have ended, and `err` is the error that the line tells of. */
  record(origin: Scope, line: Line, rank: number, passes: boolean, err: unknown): void {
    const { sender, releaser } = this;
    const scope = origin.nearestOpen;
    line.id = scope.shared.nextId++;
    if (scope !== origin && scope.isRoot) line.lateFor = origin.shared;
    if (scope.shared.isIgnored)
      return passes || rank >= this.settings.throwRank ? sender.pass(scope, line) : undefined;
    if (line.pending) return scope.hold(line);
    if (sender.isWatched) sender.show(line);

    const isError = rank >= this.settings.throwRank;
    const { passing } = scope;
    if (sender.busy || !(isError || passing || passes)) return scope.hold(line);
    if (isError) return void releaser.fail(scope, 'error', err, line);
    if (passing) releaser.letThrough(scope, !passes);
    sender.pass(scope, line);
  }
}

/** The stack whose rules apply to a scope. That changes when middleware adopts it. */
export function stackOf(scope: Scope): Stack {
  return scope.home as Stack;
}
