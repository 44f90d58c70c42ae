import {
  ANY,
  checkOptions,
  describeValue,
  LogMessageError,
  nodeModule,
  warn,
} from '@log-message/base/internal';
import { scopeTrees, type LogStack } from './log-stack.js';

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

export interface HttpScopeOptions<Request = HttpRequest, Response = HttpResponse> {
  /** Whether to release a request's messages. Default: it was aborted, or its status is 500 or more. */
  failed?: (req: Request, res: Response, aborted: boolean) => boolean;
  /** The `requestId` field. Default: a well-formed `x-request-id` header, or else a random UUID. */
  requestId?: (req: Request) => string | undefined;
  /** More defaults for the request's messages. */
  fields?: (req: Request) => object;
}

/** A handler goes on after its client has left. For this long, what it logs still joins the story. */
const ABORT_GRACE_MS = 30_000;

/** Middleware that gives each request a scope, released if the request fails. */
export function httpScope<
  Request extends HttpRequest = HttpRequest,
  Response extends HttpResponse = HttpResponse,
>(
  stack: LogStack,
  options: HttpScopeOptions<Request, Response> = {},
): (req: Request, res: Response, next: () => void) => void {
  checkOptions(options, { failed: ANY, requestId: ANY, fields: ANY });
  const scopes = scopeTrees.get(stack);
  if (!scopes) throw new LogMessageError('ERR_LOG_OPTION', 'httpScope needs a LogStack');
  const { failed = isFailure, requestId = defaultRequestId, fields } = options;

  return (req, res, next) => {
    const defaults = {
      requestId: orElse(() => requestId(req), undefined) ?? defaultRequestId(req),
      ...(fields && orElse(() => fields(req), {})),
    };
    scopes.enter(defaults, (scope) => {
      emitInThisContext(req, res);
      whenOver(req, res, (aborted) => {
        if (orElse(() => failed(req, res, aborted), true)) scopes.fail(scope);
        if (aborted && scope.failed) setTimeout(() => scopes.end(scope), ABORT_GRACE_MS).unref();
        else scopes.end(scope);
      });

      const fail = (error: unknown): never => {
        scopes.fail(scope);
        throw error;
      };
      try {
        const result: unknown = next();
        if (result instanceof Promise) void result.catch(fail);
      } catch (error) {
        fail(error);
      }
    });
  };
}

/** Calls back once, when the response has gone out or the client has left. */
function whenOver(req: HttpRequest, res: HttpResponse, callback: (aborted: boolean) => void): void {
  const { socket } = req;
  if (socket?.destroyed) return callback(true);
  // A pipelined response that still waits for its turn never hears that the socket has closed.
  const queued = res.socket === null;
  let delivered = false;
  let over = false;
  const onClose = (): void => {
    if (over) return;
    over = true;
    if (queued) socket?.off('close', onClose);
    callback(!delivered);
  };
  // 'finish' also comes when the write was cut off.
  res.once('finish', () => (delivered = res.writableEnded && !socket?.errored));
  res.once('close', onClose);
  if (queued) socket?.once('close', onClose);
}

/** The events of a request come from its socket, which is older than the scope and outside it. */
function emitInThisContext(...emitters: Pick<HttpRequest, 'emit'>[]): void {
  const context = new (nodeModule('node:async_hooks')!.AsyncResource)('LogStackRequest');
  for (const emitter of emitters) {
    const { emit } = emitter;
    emitter.emit = (...args) => context.runInAsyncScope(emit, emitter, ...args);
  }
}

function isFailure(_req: HttpRequest, res: HttpResponse, aborted: boolean): boolean {
  return aborted || res.statusCode >= 500;
}

function defaultRequestId(req: HttpRequest): string {
  const given = req.headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:=+/-]{1,128}$/.test(given) ? given : crypto.randomUUID();
}

/** A mistake in a logging option must not fail the request. */
function orElse<Value>(option: () => Value, fallback: Value): Value {
  try {
    return option();
  } catch (error) {
    warn('LOG_HOOK_FAILED', 'An option of httpScope failed: {cause}', { cause: describeValue(error) });
    return fallback;
  }
}
