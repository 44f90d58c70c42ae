import { ourContext, type OurContext } from '../scopes/scope-tree.js';
import { watchUpgrade } from './watch-upgrade.js';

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

export type Ending = 'delivered' | 'aborted' | 'upgraded';

interface Context {
  resource: OurContext;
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
export function watchResponse(req: HttpRequest, res: HttpResponse, callback: (ending: Ending) => void): void {
  const resource = ourContext();
  // A second stack's context holds the first one's too, so it takes that one's place.
  const context = ((res as { [CONTEXT]?: Context })[CONTEXT] ??= { resource });
  context.resource = resource;

  const { socket } = req;
  // A pipelined response that still waits for its turn never hears that the socket has closed.
  const queued = res.socket === null;
  let finished = false;
  let over = false;
  const end = (ending: Ending): void => {
    if (over) return;
    over = true;
    if (queued && socket) waitingOn(socket).delete(onClose);
    context.resource.runInAsyncScope(() => callback(ending));
  };
  // Under serverless-http, `writableEnded` is not yet true at 'finish'.
  const onClose = (): void => end(finished && res.writableEnded ? 'delivered' : 'aborted');

  const { emit: emitOfRequest } = req;
  const requestEmit: HttpRequest['emit'] = (...args) =>
    context.resource.runInAsyncScope(() => emitOfRequest.apply(req, args));
  const { emit } = res;
  const responseEmit: HttpResponse['emit'] = (...args) => {
    // 'finish' also comes when the write was cut off.
    if (args[0] === 'finish') {
      const { stream } = req as OverHttp2;
      finished = stream ? !stream.aborted && !stream.rstCode : !socket?.errored;
    }
    try {
      return context.resource.runInAsyncScope(() => emit.apply(res, args));
    } finally {
      if (args[0] === 'close') onClose();
    }
  };

  // V8 makes a function that is written straight onto a property in old space, and the whole request would follow it.
  req.emit = requestEmit;
  res.emit = responseEmit;
  if (socket && req.headers.upgrade !== undefined) watchUpgrade(socket, context, () => end('upgraded'));
  if (socket?.destroyed) onClose();
  else if (queued && socket) waitingOn(socket).add(onClose);
}

/** The async context of the request's scope, if it has one. Its type is spelt out, as users may lack Node's types. */
export function contextOf(res: object): { runInAsyncScope<Result>(fn: () => Result): Result } | undefined {
  return (res as { [CONTEXT]?: Context })[CONTEXT]?.resource;
}

const waiting = new WeakMap<object, Set<() => void>>();

/** Those to call when the socket closes. With a listener for each, Node would warn of a leak. */
function waitingOn(socket: NonNullable<HttpRequest['socket']>): Set<() => void> {
  if (!waiting.has(socket)) {
    const callbacks = new Set<() => void>();
    waiting.set(socket, callbacks);
    socket.once('close', () => callbacks.forEach((callback) => callback()));
  }
  return waiting.get(socket)!;
}
