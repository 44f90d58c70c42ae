import { nodeModule } from '@log-message/base/internal';
import type { Adapter } from '@log-message/stack/internal';
import type { ClientRequest } from 'node:http';
import { followHttp } from '../io/http.js';
import { followUndici } from '../io/undici.js';
import { guarded } from '../patching/guarded.js';

/** What undici, which is behind `fetch`, tells of a request that it is about to send. */
interface Created {
  readonly request: { readonly headers: string | unknown[]; addHeader(name: string, value: string): void };
}

const CREATED = 'undici:request:create';

/** Adds the header to outgoing calls that have none. Returns a function that puts us after other tools that add it. */
export function sendTraceparent(adapter: Adapter): () => void {
  const undici = followUndici();
  undici.sendsHeader = followHttp().sendsHeader = true;
  const headersFor = (given: unknown): [string, string][] =>
    Object.entries(adapter.story().traceHeaders(given));
  for (const module of [nodeModule('node:http')!, nodeModule('node:https')!]) {
    const calls = module as unknown as Record<string, (...args: unknown[]) => ClientRequest>;
    const request = calls.request!;
    const traced = (...args: unknown[]): ClientRequest => {
      const call = request(...args);
      guarded(() => {
        for (const [name, value] of headersFor(call.getHeader('traceparent')))
          if (!call.headersSent && !call.hasHeader(name)) call.setHeader(name, value);
      });
      return call;
    };
    calls.request = traced;
    // Node's own sends the headers before it returns.
    calls.get = (...args) => traced(...args).end();
  }
  nodeModule('node:module')!.syncBuiltinESMExports();

  const onCreated = (message: unknown): void =>
    guarded(() => {
      const { request } = message as Created;
      if (!undici.hasOwner(request)) return;
      const list =
        typeof request.headers === 'string' ? request.headers.split(/: (.*)\r\n/) : request.headers;
      const header = (name: string): unknown =>
        list.find((_, at) => at % 2 === 1 && String(list[at - 1]).toLowerCase() === name);
      for (const [name, value] of headersFor(header('traceparent')))
        if (header(name) === undefined) request.addHeader(name, value);
    });
  const { subscribe, unsubscribe } = nodeModule('node:diagnostics_channel')!;
  subscribe(CREATED, onCreated);
  return () => {
    unsubscribe(CREATED, onCreated);
    subscribe(CREATED, onCreated);
  };
}
