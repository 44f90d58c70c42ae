import type { LogStack } from '../log-stack.js';
import { partsOf, type Parts } from '../parts.js';
import { requestDefaults, type HttpScopeOptions } from './request-defaults.js';
import { orElse, statusOf } from '../scopes/run-scope.js';
import type { Scope } from '../scopes/scope.js';
import { watchResponse, type HttpRequest, type HttpResponse } from './watch-response.js';

/** A handler goes on after its client has left. For this long, what it logs still joins the story. */
const ABORT_GRACE_MS = 30_000;

/** Middleware that gives each request a scope, released if the request fails. It returns what `next` does. */
export function httpScope<
  Request extends HttpRequest = HttpRequest,
  Response extends HttpResponse = HttpResponse,
>(
  stack: LogStack,
  options: HttpScopeOptions<Request, Response> = {},
): <Result>(req: Request, res: Response, next: () => Result) => Result {
  const defaultsOf = requestDefaults(options, (req) => req.headers['x-request-id']);
  const parts = partsOf(stack, 'httpScope');
  const { failed } = options;

  return <Result>(req: Request, res: Response, next: () => Result): Result =>
    enterRequest(
      parts,
      {
        req,
        res,
        owner: req,
        defaults: defaultsOf(req),
        failed: failed && ((aborted) => failed(req, res, aborted)),
      },
      (scope) => {
        // The process may not live to send a response.
        const fail = (error: unknown): never => {
          noteError(res, error);
          if (isServerError(error)) parts.releaser.fail(scope, 'thrown', error);
          throw error;
        };
        try {
          const result = next();
          return result instanceof Promise ? (result.catch(fail) as Result) : result;
        } catch (error) {
          return fail(error);
        }
      },
    );
}

/** False for what a framework throws in order to answer, such as a 404. */
export function isServerError(error: unknown): boolean {
  return (statusOf(error) ?? 500) >= 500;
}

/** One request of a framework that is built on `node:http`. */
export interface Exchange {
  readonly req: HttpRequest;
  readonly res: HttpResponse;
  /** What has the request's own logger as `log`, if there is one. */
  readonly owner: object;
  readonly defaults: object;
  readonly failed: ((aborted: boolean) => boolean) | undefined;
}

const errors = new WeakMap<HttpResponse, unknown>();

/** For the summary, should the request turn out to have failed. */
export function noteError(res: HttpResponse, error: unknown): void {
  errors.set(res, error);
}

/** Calls `fn` in a scope that ends with the response, and is judged by its final status. */
export function enterRequest<Result>(
  { scopes, releaser }: Parts,
  exchange: Exchange,
  fn: (scope: Scope) => Result,
): Result {
  const { req, res, failed } = exchange;
  return scopes.enter(exchange.defaults, (scope) => {
    scope.owner = exchange.owner;
    releaser.begin(scope);
    watchResponse(req, res, (aborted) => {
      // pino-http's `res.err` is the one way in which Express can pass an error on.
      const { err, headersSent } = res as { err?: unknown; headersSent?: boolean };
      if (failed ? orElse(() => failed(aborted), true) : aborted || res.statusCode >= 500) {
        const error = errors.get(res) ?? err;
        releaser.fail(scope, error !== undefined ? 'thrown' : aborted ? 'aborted' : 'failed', error);
      }
      if ((scope.failed || scope.sampled) && (!aborted || headersSent)) scope.outcome.status = res.statusCode;
      if (!aborted || !scope.failed) return releaser.end(scope);
      releaser.summarize(scope);
      setTimeout(() => releaser.end(scope), ABORT_GRACE_MS).unref();
    });
    return fn(scope);
  });
}
