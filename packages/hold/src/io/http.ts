import { nodeModule, processState } from '@log-message/base/internal';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { guarded } from '../patching/guarded.js';
import { replace } from '../patching/replace.js';
import { HttpCall, isFollowed, type Followers } from './http-call.js';
import type { Source } from './source.js';
import { subjectOf } from './url-text.js';

type Method = (this: object, ...args: unknown[]) => unknown;

const HAS_NO_CHANNEL = /^v(?:2[01]|22\.(?:\d|1[01])|23\.[01])\./;
const ABORTED = { name: 'AbortError', code: 'ABORT_ERR', message: 'The call was aborted' };
const TIMED_OUT = { code: 'ETIMEDOUT', message: 'The call timed out' };

export const HTTP: Source = {
  name: 'node:http and node:https',
  isBuiltIn: true,
  start: (io) => void (followHttp().io = io),
};

/** Keeps each call of node:http and node:https with the scopes that made it. */
export function followHttp(): Followers {
  return processState('httpCalls', () => {
    const followers: Followers = {};
    onRequest((request) => {
      if (isFollowed(followers)) guarded(() => follow(request, new HttpCall(followers.io)));
    });
    return followers;
  });
}

/** Calls `seen` while the request is being constructed, and so in its caller's context. */
function onRequest(seen: (request: ClientRequest) => void): void {
  if (!HAS_NO_CHANNEL.test(globalThis.process?.version))
    return nodeModule('node:diagnostics_channel')?.subscribe('http.client.request.created', (message) =>
      seen((message as { request: ClientRequest }).request),
    );
  // node:https shares both classes, so it need not be loaded.
  const { Agent, ClientRequest } = nodeModule('node:http')!;
  const known = new WeakSet<object>();
  const seenOnce = (request: ClientRequest): void => {
    if (!known.has(request)) seen(request);
    known.add(request);
  };
  replace<Method>(Agent.prototype, 'addRequest', (addRequest) => {
    return function (...args) {
      const result = addRequest.apply(this, args);
      if (args[0] instanceof ClientRequest) seenOnce(args[0]);
      return result;
    };
  });
  replace<Method>(ClientRequest.prototype, 'onSocket', (onSocket) => {
    return function (...args) {
      if (!(this as { agent?: object }).agent) seenOnce(this as ClientRequest);
      return onSocket.apply(this, args);
    };
  });
}

/** Through `emit`, because Node acts on whether 'response' and 'error' have listeners. */
function follow(request: ClientRequest, call: HttpCall): void {
  let response: IncomingMessage | undefined;
  let isTimingOut = false;
  const finish = (error: unknown): void => (error && !response?.complete ? call.failed(error) : call.ended());
  replace<Method>(request, 'emit', (emit) => {
    return function (...args) {
      const [event, value] = args;
      const isAnswer = event === 'response' || event === 'upgrade' || event === 'connect';
      if (isAnswer) call.answered((value as IncomingMessage | undefined)?.statusCode);
      if (event === 'response') guarded(() => followBody((response = value as IncomingMessage), call));
      else if (event === 'error') finish(value);
      else if (event === 'close' || isAnswer) finish(response?.errored);
      isTimingOut = event === 'timeout';
      try {
        return call.run(emit, this, args);
      } finally {
        isTimingOut = false;
        if (event === 'response') guarded(() => isBeingRead(response!) || call.paused());
      }
    };
  });
  // Node would report the program's own timeout or abort as "socket hang up".
  replace<Method>(request, 'destroy', (destroy) => {
    return function (...args) {
      finish(args[0] ?? Object.assign(new Error(), isTimingOut ? TIMED_OUT : ABORTED));
      return destroy.apply(this, args);
    };
  });
  const { method, protocol, host, path } = request;
  // Only the header has the port, but a program may put anything there.
  const header = String(request.getHeader('host'));
  if (method !== 'CONNECT')
    call.begin(subjectOf(method, `${protocol}//${header.includes(host) ? header : host}`, path));
}

function followBody(response: IncomingMessage, call: HttpCall): void {
  replace<Method>(response, 'emit', (emit) => {
    return function (...args) {
      if (args[0] === 'end') call.ended();
      else if (args[0] === 'error') call.failed(args[1]);
      else if (args[0] === 'pause') call.paused();
      return call.run(emit, this, args);
    };
  });
  replace<Method>(response, 'read', (read) => {
    return function (...args) {
      if (response.complete) call.ended();
      else if (isBeingRead(response)) call.resumed();
      return read.apply(this, args);
    };
  });
}

function isBeingRead(response: IncomingMessage): boolean {
  return response.readableFlowing === true || response.listenerCount('readable') > 0;
}
