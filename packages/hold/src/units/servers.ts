import { nodeModule } from '@log-message/base/internal';
import type { HttpRequest, HttpResponse } from '@log-message/stack';
import { Exchange, hasTelemetry, wellFormedId, type Adapter } from '@log-message/stack/internal';
import type { EventEmitter } from 'node:events';
import type { ServerHttp2Stream } from 'node:http2';
import { noteHeld } from '../patching/findings.js';
import { guarded } from '../patching/guarded.js';

type Emit = (...args: unknown[]) => boolean;
type Headers = HttpRequest['headers'];

const WITH_A_RESPONSE = new Set<unknown>(['request', 'checkContinue', 'checkExpectation']);

export const SERVERS = 'servers of node:http, node:https and node:http2';

interface Options {
  /** Whether a status is a failure. */
  readonly failsWith?: (status: number) => boolean;
  /** Whether the requests for a path get no story. */
  readonly ignores?: (path: string) => boolean;
  beforeFirst?(): void;
  /** When the first request has been answered. */
  afterFirst(): void;
  /** For each request, in OpenTelemetry's span if it has made one. */
  inSpan?(): void;
}

const IN_SPAN = Symbol('in span');

/** Gives each request of every server a scope. */
export function catchRequests(adapter: Adapter, options: Options): void {
  const { failsWith, ignores, beforeFirst, afterFirst, inSpan } = options;
  let isFirst = true;
  function serve(req: HttpRequest, res: HttpResponse): ReturnType<Adapter['serve']> {
    if (isFirst) {
      noteHeld(`${SERVERS} ${process.version}`);
      res.once('close', () => guarded(afterFirst));
      beforeFirst?.();
    }
    isFirst = false;
    const defaults = { requestId: wellFormedId(req.headers['x-request-id']) ?? crypto.randomUUID() };
    const ignored = ignores?.(req.url?.replace(/\?.*/s, '') ?? '');
    return adapter.serve({
      req,
      res,
      owner: req,
      defaults,
      failed: undefined,
      failsWith,
      ignored,
      provisional: true,
    });
  }

  function inRequest(
    req: HttpRequest,
    res: HttpResponse,
    emit: Emit,
    server: object,
    args: unknown[],
  ): boolean {
    // Only our part is guarded. What the program's handler throws must reach Node as it did.
    // A handler of 'checkContinue' may emit 'request' for the same one.
    const unit = Exchange.of(res) ?? guarded(() => serve(req, res));
    if (!unit) return emit.apply(server, args);
    const wasHeard = unit.run(Reflect.apply, emit, server, args) as boolean;
    // OpenTelemetry has by now bound the request's listeners to its span.
    if (inSpan && hasTelemetry() && 'once' in req)
      guarded(() => unit.run(() => (req as unknown as EventEmitter).once(IN_SPAN, inSpan).emit(IN_SPAN)));
    return wasHeard;
  }

  watchServers((emit, server, args) => {
    const [event, first, second] = args;
    if (WITH_A_RESPONSE.has(event) && isRequest(first) && isEmitter(second))
      return inRequest(first, second as never, emit, server, args);
    // With a listener for 'request', HTTP/2 emits that for each stream too.
    const isStream = event === 'stream' && isEmitter(first) && 'respond' in first;
    if (!isStream || server.listenerCount('request') > 0) return emit.apply(server, args);
    return inRequest(...asExchange(first as ServerHttp2Stream, second as Headers), emit, server, args);
  });
}

const isEmitter = (value: unknown): value is EventEmitter =>
  typeof (value as EventEmitter | undefined)?.emit === 'function';
const isRequest = (value: unknown): value is HttpRequest => isEmitter(value) && 'headers' in value;

/** A stream of HTTP/2's core API, as a request and its response. Its events go through the response. */
function asExchange(stream: ServerHttp2Stream, headers: Headers): [HttpRequest, HttpResponse] {
  const emit = stream.emit.bind(stream) as HttpResponse['emit'];
  const res = {
    get statusCode(): number {
      return Number(stream.sentHeaders?.[':status'] ?? 200);
    },
    get headersSent(): boolean {
      return stream.headersSent;
    },
    get writableEnded(): boolean {
      return stream.writableEnded;
    },
    getHeader: (name: string): unknown => stream.sentHeaders?.[name],
    emit,
    once: stream.once.bind(stream),
  };
  stream.emit = (event: string, ...args: unknown[]) => res.emit(event, ...args);
  const req = { headers, method: String(headers[':method']), url: String(headers[':path']), stream, emit };
  return [req, res];
}

/**
 * Every kind of server is a `net.Server`, and adds a listener as it is made. Each gets an `emit` of its own then, which
 * works whether OpenTelemetry wraps that of its class before us or after.
 */
function watchServers(onEvent: (emit: Emit, server: EventEmitter, args: unknown[]) => boolean): void {
  const { prototype } = nodeModule('node:net')!.Server;
  const watched = new WeakSet<object>();
  const watch = (server: EventEmitter): void => {
    watched.add(server);
    const own = Object.hasOwn(server, 'emit') ? server.emit : undefined;
    const value: Emit = (...args) =>
      onEvent((own ?? (Object.getPrototypeOf(server) as EventEmitter).emit) as Emit, server, args);
    Object.defineProperty(server, 'emit', { value, writable: true, configurable: true });
  };
  function on(this: EventEmitter, ...args: Parameters<EventEmitter['on']>): EventEmitter {
    if (!watched.has(this)) guarded(() => watch(this));
    return (Object.getPrototypeOf(prototype) as EventEmitter).on.apply(this, args);
  }
  Object.defineProperty(prototype, 'on', { value: on, writable: true, configurable: true });
}
