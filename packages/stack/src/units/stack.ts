import type { TargetFunction } from '@log-message/item';
import { Sender } from '../output/sender.js';
import { Recorder } from '../release/recorder.js';
import { Releaser } from '../release/releaser.js';
import { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { StackSettings } from '../settings.js';
import { Traces } from '../traces/traces.js';

/** The inside of one `LogStack`: its scopes, with the parts that act on them. */
export class Stack extends ScopeTree {
  readonly sender: Sender;
  readonly releaser: Releaser;
  readonly recorder: Recorder;
  readonly traces: Traces;

  constructor(settings: StackSettings, target: TargetFunction | undefined) {
    super(settings);
    this.sender = new Sender(settings, target);
    this.releaser = new Releaser(this, this.sender);
    this.recorder = new Recorder(settings.throwRank, this.sender, this.releaser);
    this.traces = new Traces(this, this.releaser);
  }
}

/** The stack whose rules apply to a scope. That changes when middleware adopts it. */
export function stackOf(scope: Scope): Stack {
  return scope.home as Stack;
}
