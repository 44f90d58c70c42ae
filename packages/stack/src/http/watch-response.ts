import { nodeModule } from '@log-message/base/internal';
import type { AsyncResource } from 'node:async_hooks';

/** What `httpScope` uses of Node's `IncomingMessage`. */
export interface HttpRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly method?: string;
  readonly url?: string;
  readonly socket?: {
    readonly destroyed: boolean;
    readonly errored?: unknown;
    once(event: 'close', listener: () => void): unknown;
    off(event: 'close', listener: () => void): unknown;
  };
  emit(event: string, ...args: unknown[]): boolean;
}

/** What `httpScope` uses of Node's `ServerResponse`. */
export interface HttpResponse {
  readonly statusCode: number;
  readonly writableEnded: boolean;
  readonly socket?: unknown;
  emit(event: string, ...args: unknown[]): boolean;
  once(event: 'finish' | 'close', listener: () => void): unknown;
}

interface Context {
  resource: AsyncResource;
}

/** What the compatibility API of HTTP/2 adds. */
interface OverHttp2 {
  readonly stream?: { readonly aborted: boolean; readonly rstCode?: number };
}

const CONTEXT = Symbol.for('log-message.context');

/**
 * Has the events of a request run in the present async context: they come from its socket, which is older than the
 * scope and outside it. Calls back once, after the other listeners, when the response has gone out or the client has left.
 */
export function watchResponse(
  req: HttpRequest,
  res: HttpResponse,
  callback: (aborted: boolean) => void,
): void {
  const resource = new (nodeModule('node:async_hooks')!.AsyncResource)('LogStackRequest');
  // A second stack's context holds the first one's too, so it takes that one's place.
  const context = ((res as { [CONTEXT]?: Context })[CONTEXT] ??= { resource });
  context.resource = resource;

  const { socket } = req;
  // A pipelined response that still waits for its turn never hears that the socket has closed.
  const queued = res.socket === null;
  let delivered = false;
  let over = false;
  const onClose = (): void => {
    if (over) return;
    over = true;
    if (queued) socket?.off('close', onClose);
    context.resource.runInAsyncScope(callback, undefined, !delivered);
  };

  const { emit: emitOfRequest } = req;
  const requestEmit: HttpRequest['emit'] = (...args) =>
    context.resource.runInAsyncScope(emitOfRequest, req, ...args);
  const { emit } = res;
  const responseEmit: HttpResponse['emit'] = (...args) => {
    // 'finish' also comes when the write was cut off.
    if (args[0] === 'finish') {
      const { stream } = req as OverHttp2;
      delivered = res.writableEnded && (stream ? !stream.aborted && !stream.rstCode : !socket?.errored);
    }
    try {
      return context.resource.runInAsyncScope(emit, res, ...args);
    } finally {
      if (args[0] === 'close') onClose();
    }
  };

  // V8 makes a function that is written straight onto a property in old space, and the whole request would follow it.
  req.emit = requestEmit;
  res.emit = responseEmit;
  if (socket?.destroyed) onClose();
  else if (queued) socket?.once('close', onClose);
}
