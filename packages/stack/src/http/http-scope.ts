import { adapterOf } from '../adapter.js';
import type { LogStack } from '../log-stack.js';
import { requestDefaults, type HttpScopeOptions } from './request-defaults.js';
import { isServerError, noteError } from './request-errors.js';
import type { HttpRequest, HttpResponse } from './watch-response.js';

/** Middleware that gives each request a scope, released if the request fails. It returns what `next` does. */
export function httpScope<
  Request extends HttpRequest = HttpRequest,
  Response extends HttpResponse = HttpResponse,
>(
  stack: LogStack,
  options: HttpScopeOptions<Request, Response> = {},
): <Result>(req: Request, res: Response, next: () => Result) => Result {
  const defaultsOf = requestDefaults(options, (req) => req.headers['x-request-id']);
  const adapter = adapterOf(stack, 'httpScope');
  const { failed } = options;

  return <Result>(req: Request, res: Response, next: () => Result): Result =>
    adapter.enterRequest(
      {
        req,
        res,
        owner: req,
        defaults: defaultsOf(req),
        failed: failed && ((aborted) => failed(req, res, aborted)),
      },
      (release) => {
        // The process may not live to send a response.
        const fail = (error: unknown): never => {
          noteError(res, error);
          if (isServerError(error)) release(error);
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
