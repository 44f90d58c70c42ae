import type { Fields } from '@log-message/item';
import { keepRecord } from '@log-message/item/internal';
import { ADAPTER_VERSION, type Adapter } from './adapter.js';
import { enterRequest } from './http/enter-request.js';
import type { Recorder } from './messages/recorder.js';
import type { Sender } from './messages/sender.js';
import type { Releaser } from './release/releaser.js';
import { runScope } from './scopes/run-scope.js';
import type { ScopeTree } from './scopes/scope-tree.js';
import type { Scope } from './scopes/scope.js';
import { noteOtherTrace, traceparentOf } from './traces/trace.js';
import type { StackSettings } from './settings.js';

export function createAdapter(
  settings: StackSettings,
  scopes: ScopeTree,
  sender: Sender,
  releaser: Releaser,
  recorder: Recorder,
): Adapter {
  const fieldsOf = ({ lineDefaults }: Scope, level: string, message: string): Readonly<Fields> =>
    lineDefaults.areConstant
      ? lineDefaults.all
      : keepRecord(lineDefaults.resolve(undefined, level, message), settings.atCall).data!;
  return {
    version: ADAPTER_VERSION,
    masks: settings.masks,
    room: Math.max(16 * 1024, settings.maxBytes / 32),
    outFrom: Math.min(settings.passRank, settings.throwRank),
    run: (fn, defaults, options) => runScope(scopes, releaser, fn, defaults, options),
    enterRequest: (exchange, fn) => enterRequest(scopes, releaser, exchange, fn),
    successor: () => scopes.successor(),
    inScope: () => !scopes.entered().isRoot,
    fields: (level, message) => fieldsOf(scopes.entered(), level, message),
    scopeFields(level, message) {
      const scope = scopes.entered();
      return scope.isRoot ? undefined : fieldsOf(scope, level, message);
    },
    record: (line, way) => recorder.recordForeign(line, way),
    isSending: () => sender.inTarget,
    attach: (logger, lastResort = false) => sender.attach(logger, lastResort),
    watch: (listener) => sender.watchers.add(listener),
    share: (link) => releaser.traces.share(link),
    traceHeaders(own): Record<string, string> {
      const { trace } = scopes.entered();
      if (trace && own !== undefined) noteOtherTrace(trace, own);
      if (!trace || own !== undefined) return {};
      return { traceparent: traceparentOf(trace), ...(trace.state && { tracestate: trace.state }) };
    },
    holdOutsideScopes: (maxItems) => scopes.root.lines.keepAtMost(maxItems),
  };
}
