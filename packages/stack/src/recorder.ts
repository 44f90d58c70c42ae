import { describeValue, warn } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import { captureFrames, keepRecord, type Caller } from '@log-message/item/internal';
import type { Defaults } from './defaults.js';
import type { Draft } from './draft.js';
import type { Call } from './read-call.js';
import type { ScopeTree } from './scope-tree.js';
import type { Scope } from './scope.js';
import type { Sender } from './sender.js';
import type { StackSettings } from './settings.js';

/** Takes in one stack's messages, and decides for each whether it is held, goes out, or releases others. */
export class Recorder {
  readonly traces: boolean;
  readonly #settings: StackSettings;
  readonly #scopes: ScopeTree;
  readonly #sender: Sender;

  constructor(settings: StackSettings, scopes: ScopeTree, sender: Sender) {
    this.traces = settings.traceDepth > 0;
    this.#settings = settings;
    this.#scopes = scopes;
    this.#sender = sender;
  }

  /** The scope that the next message belongs to, once its `init` hooks have run. */
  start(): Scope {
    const scope = this.#scopes.current();
    if (scope.started) return scope;
    scope.started = true;
    try {
      scope.runHooks('init');
    } catch (error) {
      warn('LOG_HOOK_FAILED', 'A hook failed: {cause}', { cause: describeValue(error) });
    }
    return scope;
  }

  record(scope: Scope, level: string, { message, fields }: Call, defaults: Defaults, caller?: Caller): void {
    const settings = this.#settings;
    const given = fields && keepRecord(fields, settings);
    const resolved = defaults.areConstant
      ? undefined
      : keepRecord(defaults.resolve(given?.data, level, message), settings);
    this.#route(scope, {
      level,
      message,
      time: Date.now(),
      fields: given?.data,
      defaults: resolved?.data ?? defaults.all,
      masking: settings.redact && !resolved ? settings : undefined,
      size: (given?.size ?? 0) + (resolved ?? defaults).size,
      frames: caller && captureFrames(settings.traceDepth, caller),
      inContext: this.#sender.noteContext(level, given?.data),
      // Last, as a getter or a default may have logged.
      id: scope.nextId(),
    });
  }

  #route(scope: Scope, draft: Draft): void {
    const sender = this.#sender;
    const rank = levelRank(draft.level);
    const triggers = rank >= this.#settings.throwRank && !scope.failed;
    const { failing } = scope;
    if (sender.busy || !(triggers || failing || rank >= this.#settings.passRank)) return scope.hold(draft);
    if (triggers) return this.#scopes.fail(scope, draft);
    if (failing) sender.release(scope.story());
    sender.pass(scope, draft);
  }
}
