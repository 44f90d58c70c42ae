import { INSPECT } from '../scopes/context.js';
import { orElse } from '../scopes/hooks.js';
import type { Stack } from '../units/stack.js';
import { Unit } from '../units/unit.js';
import { isEventStream, type HttpRequest, type HttpResponse } from './messages.js';
import { comesOfAbort } from './request-errors.js';
import { ServedRequest } from './served-request.js';
import { onSocketClose, watchUpgrade } from './sockets.js';

/** What a framework, or `hold/register`, says of a request that is built on `node:http`. */
export interface Serving {
  readonly req: HttpRequest;
  readonly res: HttpResponse;
  /** What has the request's own logger as `log`, if there is one. */
  readonly owner: object;
  readonly defaults: object;
  readonly failed: Verdict | undefined;
  /** Whether a status is a failure, where there is no `failed`. By default those from 500 are. */
  readonly failsWith?: (status: number) => boolean;
  /** The request gets no story and no summary. */
  readonly ignored?: boolean;
  /** The program's own middleware may yet adopt the request's unit. */
  readonly provisional?: boolean;
}

type Verdict = (aborted: boolean) => boolean;
type Ending = 'delivered' | 'aborted' | 'upgraded';

/** One stack's unit for a request. */
interface Part {
  readonly unit: Unit;
  served: ServedRequest;
  failed: Verdict | undefined;
}

/** Registered, so that another copy of the package finds it too. */
const EXCHANGE = Symbol.for('log-message.exchange');

/** What the compatibility API of HTTP/2 adds. */
type OverHttp2 = { readonly stream?: { readonly aborted: boolean; readonly rstCode?: number } };
type Marked = { [EXCHANGE]?: Exchange };

/** A request with its response. Its events run in its units, and its final status judges them. */
export class Exchange {
  readonly res: HttpResponse;
  /** For the summary, should the request turn out to have failed. */
  error: unknown;
  failsWith = isServerStatus;
  /** The last one's context holds the others' too. */
  readonly #parts: Part[] = [];
  readonly #req: HttpRequest & OverHttp2;
  readonly #emitOfRequest: HttpRequest['emit'];
  readonly #emitOfResponse: HttpResponse['emit'];
  #stopWaiting: (() => void) | undefined;
  #finished = false;
  #ending: Ending | undefined;

  /** That of a request or a response, if it has a unit. */
  static of(message: object | undefined): Exchange | undefined {
    return (message as Marked | undefined)?.[EXCHANGE];
  }

  /** Gives the request a unit on this stack, or adopts the one of `hold/register`. It ends with the response. */
  static serve(stack: Stack, serving: Serving): Unit {
    const { req, res, owner, defaults, failed, provisional, ignored } = serving;
    const known = Exchange.of(res);
    const exchange = known && !known.#ending ? known : new Exchange(req, res);
    if (serving.failsWith) exchange.failsWith = serving.failsWith;
    // Routers take their own part off `url`.
    const url = (req as { originalUrl?: string }).originalUrl ?? req.url;
    const served = new ServedRequest(req.method, url, req.headers, owner, provisional);
    const adopted = exchange.adopt(stack, defaults, served, failed);
    // The response ends it for both.
    adopted?.end();
    if (adopted) return adopted;
    const unit = new Unit(stack, { defaults, served, outermost: provisional, ignored });
    exchange.#parts.push({ unit, served, failed });
    if (req.socket?.destroyed) exchange.#end('aborted');
    return unit;
  }

  private constructor(req: HttpRequest, res: HttpResponse) {
    const [ofRequest, ofResponse] = [Exchange.of(req), Exchange.of(res)];
    this.res = res;
    this.#req = req;
    this.#emitOfRequest = ofRequest ? ofRequest.#emitOfRequest : req.emit;
    this.#emitOfResponse = ofResponse ? ofResponse.#emitOfResponse : res.emit;
    // Their events come from the socket, which is older than the unit and outside it.
    if (!ofRequest) req.emit = Exchange.#requestEmit;
    if (!ofResponse) res.emit = Exchange.#responseEmit;
    (req as Marked)[EXCHANGE] = (res as Marked)[EXCHANGE] = this;
    const { socket } = req;
    if (!socket) return;
    if (req.headers.upgrade !== undefined) watchUpgrade(socket, this, () => this.#end('upgraded'));
    // A pipelined response that still waits for its turn never hears that the socket has closed.
    if (res.socket === null) this.#stopWaiting = onSocketClose(socket, () => this.#end('aborted'));
  }

  /** Undefined if the request has no unit of `hold/register` that is still to be adopted. */
  adopt(
    stack: Stack,
    defaults: object,
    served: ServedRequest,
    failed: Verdict | undefined,
  ): Unit | undefined {
    const [part] = this.#parts;
    if (!part?.served.provisional || this.#ending) return undefined;
    Object.assign(part, { served, failed });
    return part.unit.adopt(stack, defaults, served);
  }

  /** Calls `fn` in the request's units. */
  run<Args extends unknown[], Result>(fn: (...args: Args) => Result, ...args: Args): Result {
    return this.#parts.at(-1)!.unit.run(fn, ...args);
  }

  [INSPECT](): string {
    return '[log-message]';
  }

  static #requestEmit(this: HttpRequest, ...args: [event: string]): boolean {
    const exchange = Exchange.of(this)!;
    return exchange.#emit(exchange.#emitOfRequest, this, args);
  }

  static #responseEmit(this: HttpResponse, ...args: [event: string]): boolean {
    const exchange = Exchange.of(this)!;
    // 'finish' also comes when the write was cut off.
    if (args[0] === 'finish') {
      const { stream, socket } = exchange.#req;
      exchange.#finished = stream ? !stream.aborted && !stream.rstCode : !socket?.errored;
    }
    try {
      return exchange.#emit(exchange.#emitOfResponse, this, args);
    } finally {
      // Under serverless-http, `writableEnded` is not yet true at 'finish'.
      if (args[0] === 'close')
        exchange.#end(exchange.#finished && this.writableEnded ? 'delivered' : 'aborted');
    }
  }

  #emit(emit: HttpRequest['emit'], emitter: object, args: [event: string]): boolean {
    const isUnheard = (emitter as { listenerCount?(event: string): number }).listenerCount?.(args[0]) === 0;
    return isUnheard ? emit.apply(emitter, args) : (this.run(Reflect.apply, emit, emitter, args) as boolean);
  }

  #end(ending: Ending): void {
    if (this.#ending) return;
    this.#ending = ending;
    this.#stopWaiting?.();
    for (const part of this.#parts.toReversed()) this.#judge(part, ending);
    // What a framework logs as its response ends is part of the request. hapi does that some promises later.
    void RESOLVED.then(() => process.nextTick(() => this.#close(ending)));
  }

  #judge(part: Part, ending: Ending): void {
    const { unit, failed } = part;
    const aborted = ending === 'aborted';
    part.served.isConnection = ending === 'upgraded';
    // A client that leaves an event stream has only stopped listening.
    const byDefault = (aborted && !isEventStream(this.res)) || this.failsWith(this.#statusAt(ending));
    if (!(failed ? unit.run(orElse<boolean>, () => failed(aborted), true) : byDefault)) return;
    // pino-http's `res.err` is the one way in which Express can pass an error on.
    const error = this.error ?? (this.res as { err?: unknown }).err;
    const byAbort = aborted && (error === undefined || comesOfAbort(error));
    unit.run(() => unit.fail(byAbort ? 'aborted' : error === undefined ? 'failed' : 'thrown', error));
  }

  #close(ending: Ending): void {
    const wasAnswered = ending !== 'aborted' || (this.res as { headersSent?: boolean }).headersSent;
    for (const { unit } of this.#parts.toReversed()) {
      if (wasAnswered) unit.noteStatus(this.#statusAt(ending));
      unit.run(() => unit.end(ending === 'aborted'));
    }
  }

  #statusAt(ending: Ending): number {
    return ending === 'upgraded' ? 101 : this.res.statusCode;
  }
}

const isServerStatus = (status: number): boolean => status >= 500;
const RESOLVED = Promise.resolve();

/** For the summary, should the request turn out to have failed. */
export function noteError(res: object | undefined, error: unknown): void {
  const exchange = Exchange.of(res);
  if (exchange) exchange.error = error;
}
