import { nodeModule, processState } from '@log-message/base/internal';
import { guarded } from '../patching/guarded.js';
import { patchOnLoad, type Class, type Loaded } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { HttpCall, isFollowed, type Followers } from './http-call.js';
import type { Source } from './source.js';
import { subjectOf } from './url-text.js';

type Method = (this: object, ...args: unknown[]) => unknown;
type Keyed = Record<PropertyKey, unknown>;

/** Both the options of a call, and the request that undici makes of them. */
interface Target {
  readonly method: string;
  readonly origin?: string | URL;
  readonly path: string;
}

const GLOBAL_DISPATCHERS = [1, 2].map((version) => Symbol.for(`undici.globalDispatcher.${version}`));
const BASE_FILES = ['lib/dispatcher-base.js', 'lib/dispatcher/dispatcher-base.js'];
const ON_ERROR = ['onError', 'onResponseError'];

/** The methods by which a request hears from its socket, as named before undici 8 and since, and what each tells the call. */
const STEPS: [names: string[], tell: (call: HttpCall, args: unknown[]) => void][] = [
  [['onHeaders', 'onResponseStart'], tellAnswer],
  [['onData', 'onResponseData'], () => {}],
  [['onComplete', 'onResponseEnd'], (call) => call.ended()],
  [['onUpgrade', 'onRequestUpgrade'], tellUpgrade],
  [ON_ERROR, (call, [error]) => call.failed(error)],
];

export const UNDICI: Source = {
  name: 'fetch and undici 5.28 to 8',
  isBuiltIn: true,
  start: (io) => void (followUndici().io = io),
};

/** Keeps each call of every copy of undici, Node's own included, with the scopes that made it. */
export function followUndici(): UndiciCalls {
  return processState('undiciCalls', () => new UndiciCalls());
}

export class UndiciCalls implements Followers {
  io: Followers['io'];
  sendsHeader = false;
  /** By request, and by the options that a pool was given. */
  readonly #calls = new WeakMap<object, HttpCall>();
  readonly #patched = new WeakSet<object>();
  readonly #queueKeys = new WeakMap<object, symbol | undefined>();
  readonly #stopWaiting = new WeakMap<HttpCall, (() => void)[]>();
  #dispatching: HttpCall | undefined;

  constructor() {
    const apply = ({ exports }: Loaded<Class>): void => void this.#patchDispatcher(exports.prototype);
    const patches = BASE_FILES.map((file) => ({ package: 'undici', file, apply }));
    patchOnLoad(patches, { loadedToo: true });
    this.#patchGlobalDispatchers();
    nodeModule('node:diagnostics_channel')?.subscribe('undici:request:create', (message) => {
      if (isFollowed(this)) guarded(() => this.#created((message as { request: Target }).request));
    });
  }

  /** Whether a request that is being created is known to be in the scopes of its caller. */
  hasOwner(request: object): boolean {
    return this.#calls.has(request);
  }

  #created(request: Target): void {
    // Node's own copy has no file, and shows itself with its first call, which can't have waited behind another.
    const call = this.#dispatching ?? (this.#patchGlobalDispatchers() ? new HttpCall(this.io) : undefined);
    // A tunnel to a proxy serves the calls of many owners.
    if (!call || request.method === 'CONNECT') return;
    this.#stopWaiting.get(call)?.forEach((undo) => undo());
    this.#patchRequest(Object.getPrototypeOf(request) as object);
    this.#calls.set(request, call);
    call.begin(subjectOf(request.method, originOf(request.origin), request.path));
  }

  /** Whether one was of a copy that was not patched yet. */
  #patchGlobalDispatchers(): boolean {
    return GLOBAL_DISPATCHERS.map((key) => this.#patchDispatcher((globalThis as Keyed)[key])).includes(true);
  }

  /** Patches the class that Agent, Pool and Client share. */
  #patchDispatcher(base: unknown): boolean {
    if (!base || this.#patched.has(base)) return false;
    if (
      !Object.hasOwn(base, 'dispatch') ||
      !('get' in (Object.getOwnPropertyDescriptor(base, 'closed') ?? {}))
    )
      return this.#patchDispatcher(Object.getPrototypeOf(base));
    this.#patched.add(base);
    const dispatchOwned = this.#dispatch.bind(this);
    replace<Method>(base, 'dispatch', (dispatch) => {
      return function (...args) {
        return dispatchOwned(dispatch, this as Keyed, args);
      };
    });
    return true;
  }

  #dispatch(dispatch: Method, dispatcher: Keyed, args: unknown[]): unknown {
    const options = args[0] as Target | null;
    if (!isFollowed(this) || !options || typeof options !== 'object') return dispatch.apply(dispatcher, args);
    const known = this.#calls.get(options);
    const call = known ?? new HttpCall(this.io);
    if (!this.#queueKeys.has(dispatcher)) this.#queueKeys.set(dispatcher, keyOf(dispatcher, 'queued'));
    const queueKey = this.#queueKeys.get(dispatcher);
    // A pool keeps the options until a connection is free. A program may use one object for many calls, so each gets a view.
    if (queueKey && !known) this.#calls.set((args[0] = new Proxy(options, SEE_THROUGH)), call);
    const queued = queueKey && dispatcher[queueKey];
    const outer = this.#dispatching;
    this.#dispatching = call;
    try {
      return call.run(dispatch, dispatcher, args);
    } finally {
      this.#dispatching = outer;
      if (queueKey && (dispatcher[queueKey] as number) > (queued as number))
        guarded(() => this.#waits(call, dispatcher, options, args[1] as object));
    }
  }

  /** A call in a pool's queue has no request yet, so only its handler hears if it fails there. */
  #waits(call: HttpCall, pool: Keyed, { method, origin, path }: Target, handler: object): void {
    if (method === 'CONNECT') return;
    call.begin(subjectOf(method, originOf(origin ?? pool[keyOf(pool, 'url') ?? '']), String(path)));
    if (!Object.isExtensible(handler) || this.#stopWaiting.has(call)) return;
    const undos = ON_ERROR.filter((name) => name in handler).map((name) =>
      replace<Method>(handler, name, (onError) => {
        return function (...args) {
          call.failed(args.at(-1));
          return call.run(onError, this, args);
        };
      }),
    );
    this.#stopWaiting.set(call, undos);
  }

  /** The channels tell of these steps too, but can't give them a context, and don't say when the program stops reading. */
  #patchRequest(prototype: object): void {
    if (this.#patched.has(prototype)) return;
    this.#patched.add(prototype);
    const calls = this.#calls;
    for (const [names, tell] of STEPS)
      for (const name of names.filter((name) => name in prototype))
        replace<Method>(prototype, name, (step) => {
          return function (...args) {
            const call = calls.get(this);
            if (!call) return step.apply(this, args);
            tell(call, args);
            const wantsMore = call.run(step, this, args);
            if (wantsMore === false) call.paused();
            return wantsMore;
          };
        });
  }
}

/** Getters run on the object itself, as they may read its private fields. */
const SEE_THROUGH: ProxyHandler<object> = { get: (target, key) => (target as Keyed)[key] };

function tellAnswer(call: HttpCall, args: unknown[]): void {
  const [status, , resume] = args as [number, unknown, unknown];
  if (status >= 200) call.answered(status);
  if (typeof resume !== 'function') return;
  args[2] = (): unknown => {
    call.resumed();
    return resume();
  };
}

function tellUpgrade(call: HttpCall, [status]: unknown[]): void {
  call.answered(typeof status === 'number' ? status : undefined);
  call.ended();
}

function keyOf(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((key) => key.description === description);
}

function originOf(origin: unknown): string {
  if (typeof origin !== 'string') return (origin as URL | undefined)?.origin ?? '';
  return origin.endsWith('/') ? origin.slice(0, -1) : origin;
}
