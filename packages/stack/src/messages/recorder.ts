import { describeValue, warn } from '@log-message/base/internal';
import type { Call } from '@log-message/core/internal';
import { levelRank } from '@log-message/item';
import { captureFrames, type Caller } from '@log-message/item/internal';
import type { Defaults } from './defaults.js';
import { Draft } from './draft.js';
import type { ForeignLine, Way } from './foreign.js';
import type { Releaser } from '../release/releaser.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import type { Sender } from './sender.js';
import type { StackSettings } from '../settings.js';

/** A custom level such as `audit` may stand above error only so that it is always written. */
function rankByName(level: string): number {
  return levelRank(/error|fatal/i.exec(level)?.[0] ?? level);
}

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
    try {
      origin.nearestOpen.startRound();
    } catch (error) {
      warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
    }
    return origin;
  }

  record(origin: Scope, level: string, { message, fields }: Call, defaults: Defaults, caller?: Caller): void {
    const settings = this.#settings;
    const draft = new Draft(settings, level, message, fields, defaults);
    if (caller) draft.frames = captureFrames(settings.traceDepth, caller);
    draft.inContext = this.#sender.noteContext(level, draft.given);
    const rank = levelRank(level);
    this.#route(origin, draft, rank, rank >= settings.passRank);
  }

  /** Takes in another logger's line. */
  recordForeign(line: ForeignLine, way: Way): void {
    const settings = this.#settings;
    const sender = this.#sender;
    // It is this stack's own output, on its way through that logger.
    if (sender.busy && way !== 'dropped') return void line.send?.();
    const origin = this.start();
    const scope = origin.nearestOpen;
    if (line.logger) scope.noteLogger(line.logger);
    const { level, rank, message } = line;
    if (way === 'written' && rank < settings.throwRank && !sender.watchers.any && !scope.passing) return;
    const draft = new Draft(settings, level, message, undefined, origin.lineDefaults.constants, line);
    this.#route(origin, draft, rank, way === 'byRank' ? rank >= settings.passRank : way === 'written');
  }

  #route(origin: Scope, draft: Draft, rank: number, passes: boolean): void {
    const sender = this.#sender;
    const scope = origin.nearestOpen;
    draft.id = scope.nextId();
    if (scope !== origin && scope.isRoot) draft.lateFor = origin.request;
    sender.watchers.show(draft);

    const isError =
      (draft.foreign ? Math.min(rank, rankByName(draft.level)) : rank) >= this.#settings.throwRank;
    const { passing } = scope;
    if (sender.busy || !(isError || passing || passes)) return scope.hold(draft);
    if (isError && !scope.released)
      return void this.#releaser.fail(scope, 'error', (draft.foreign ?? draft.given)?.err, draft);
    if (isError) this.#releaser.traces.announce(scope);
    if (passing) this.#releaser.letThrough(scope, !passes && !isError);
    sender.pass(scope, draft);
  }
}
