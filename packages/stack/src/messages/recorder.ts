import { describeValue, warn } from '@log-message/base/internal';
import type { Call } from '@log-message/core/internal';
import { levelRank } from '@log-message/item';
import { captureFrames, type Caller } from '@log-message/item/internal';
import type { Defaults } from './defaults.js';
import { createDraft, type Draft } from './draft.js';
import type { ForeignRecord } from './foreign.js';
import type { Releaser } from '../release/releaser.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { Sender } from './sender.js';
import type { StackSettings } from '../settings.js';

/** Takes in one stack's messages, and decides for each whether it is held, goes out, or releases others. */
export class Recorder {
  readonly traces: boolean;
  readonly #settings: StackSettings;
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;
  readonly #releaser: Releaser;

  constructor(settings: StackSettings, scopes: ScopeTree, sender: Sender, releaser: Releaser) {
    this.traces = settings.traceDepth > 0;
    this.#settings = settings;
    this.#scopes = scopes;
    this.#sender = sender;
    this.#releaser = releaser;
  }

  /** The scope that the next message comes from, which may have ended. The `init` hooks have run. */
  start(): Scope {
    const origin = this.#scopes.entered();
    const scope = origin.nearestOpen;
    if (scope.started) return origin;
    scope.started = true;
    try {
      scope.runHooks('init');
    } catch (error) {
      warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
    }
    return origin;
  }

  record(origin: Scope, level: string, { message, fields }: Call, defaults: Defaults, caller?: Caller): void {
    const settings = this.#settings;
    const draft = createDraft(level, message, fields, defaults, settings);
    if (caller) draft.frames = captureFrames(settings.traceDepth, caller);
    draft.inContext = this.#sender.noteContext(level, draft.fields);
    this.#route(origin, draft, levelRank(level));
  }

  /** Takes in another logger's record, which counts as of the given rank. */
  recordForeign(level: string, rank: number, message: string, record: ForeignRecord): void {
    // It is this stack's own output, on its way through that logger.
    if (this.#sender.busy) return void record.send();
    const origin = this.start();
    this.#route(
      origin,
      createDraft(level, message, undefined, origin.defaults.constants, this.#settings, record),
      rank,
    );
  }

  #route(origin: Scope, draft: Draft, rank: number): void {
    const { throwRank, passRank } = this.#settings;
    const sender = this.#sender;
    const scope = origin.nearestOpen;
    draft.id = scope.nextId();
    if (scope !== origin && !scope.outer) draft.lateFor = origin.request;
    sender.watchers.show(draft);

    const triggers = rank >= throwRank && !scope.failed;
    const { failing } = scope;
    if (sender.busy || !(triggers || failing || rank >= passRank)) return scope.hold(draft);
    if (triggers)
      return void this.#releaser.fail(scope, 'error', (draft.foreign ?? draft.fields)?.err, draft);
    if (failing) this.#releaser.letThrough(scope, rank < Math.min(passRank, throwRank));
    sender.pass(scope, draft);
  }
}
