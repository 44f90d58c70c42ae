import type { Reason } from '@log-message/item/internal';
import type { Releaser } from '../release/releaser.js';
import { orElse } from '../scopes/run-scope.js';
import type { ScopeTree } from '../scopes/scope-tree.js';
import type { Scope } from '../scopes/scope.js';
import { comesOfAbort, errorOf } from './request-errors.js';
import { watchResponse, type Ending, type HttpRequest, type HttpResponse } from './watch-response.js';

/** One request of a framework that is built on `node:http`. */
export interface Exchange {
  readonly req: HttpRequest;
  readonly res: HttpResponse;
  /** What has the request's own logger as `log`, if there is one. */
  readonly owner: object;
  readonly defaults: object;
  readonly failed: ((aborted: boolean) => boolean) | undefined;
  /** Gives way to a scope that the program opens for the same request. */
  readonly standsIn?: boolean;
}

/** Calls `fn` in a scope that ends with the response, and is judged by its final status. */
export function enterRequest<Result>(
  scopes: ScopeTree,
  releaser: Releaser,
  exchange: Exchange,
  fn: (fail: (error: unknown) => void) => Result,
): Result {
  const { req, res, owner, standsIn } = exchange;
  // Routers take their own part off `url`.
  const url = (req as { originalUrl?: string }).originalUrl ?? req.url;
  const { traceparent, tracestate } = req.headers;
  const served = { method: req.method, url, traceparent, tracestate, owner, standsIn };
  return scopes.enterServed(exchange.defaults, served, (scope) => {
    releaser.begin(scope);
    watchResponse(req, res, (ending) => judge(releaser, scope, exchange, ending));
    return fn((error) => void releaser.fail(scope, 'thrown', error));
  });
}

function judge(releaser: Releaser, scope: Scope, { res, failed }: Exchange, ending: Ending): void {
  if (scope.relievedBy) return releaser.end(scope);
  const aborted = ending === 'aborted';
  const status = ending === 'upgraded' ? 101 : res.statusCode;
  if (failed ? orElse(() => failed(aborted), true) : aborted || status >= 500) {
    const error = errorOf(res);
    releaser.fail(scope, reasonOf(aborted, error), error);
  }
  const wasAnswered = !aborted || (res as { headersSent?: boolean }).headersSent;
  if (wasAnswered && (scope.state !== 'holding' || scope.sampled || scope.trace))
    scope.outcome.noteStatus(status);
  if (aborted && scope.state !== 'holding') releaser.endAfterGrace(scope);
  else releaser.end(scope);
}

function reasonOf(aborted: boolean, error: unknown): Reason {
  if (aborted && (error === undefined || comesOfAbort(error))) return 'aborted';
  return error === undefined ? 'failed' : 'thrown';
}
