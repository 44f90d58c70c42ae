import { nodeModule } from '@log-message/base/internal';
import type { InContext } from '@log-message/item/internal';

/** Where OpenTelemetry, and Sentry through it, register themselves. */
const TELEMETRY = Symbol.for('opentelemetry.js.api.1');

const asItIs: InContext = (send) => send();

/** Runs a later write in the async context of this moment, from which an exporter takes the span. It is kept only if there is one. */
export function contextOfCall(): InContext {
  if (!(TELEMETRY in globalThis)) return asItIs;
  const resource = new (nodeModule('node:async_hooks')!.AsyncResource)('LogStackLine');
  return (send) => resource.runInAsyncScope(send);
}
