import { nodeModule } from '@log-message/base/internal';
import type { InContext } from '@log-message/item/internal';
import { hasTelemetry } from '@log-message/stack/internal';

const asItIs: InContext = (send) => send();

/** Runs a later write in the async context of this moment, from which an exporter takes the span. It is kept only if there is one. */
export function contextOfCall(): InContext {
  if (!hasTelemetry()) return asItIs;
  const resource = new (nodeModule('node:async_hooks')!.AsyncResource)('LogStackLine');
  return (send) => resource.runInAsyncScope(send);
}
