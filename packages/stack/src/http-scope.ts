import { adapterOf } from './adapter.js';
import { noteError } from './http/exchange.js';
import type { HttpRequest, HttpResponse } from './http/messages.js';
import { requestDefaults, type HttpScopeOptions } from './http/request-defaults.js';
import { isServerError } from './http/request-errors.js';
import type { LogStack } from './log-stack.js';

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

  return <Result>(req: Request, res: Response, next: () => Result): Result => {
    const verdict = failed && ((aborted: boolean) => failed(req, res, aborted));
    const unit = adapter.serve({ req, res, owner: req, defaults: defaultsOf(req), failed: verdict });
    // The process may not live to send a response.
    const fail = (error: unknown): never => {
      noteError(res, error);
      if (isServerError(error)) unit.run(() => unit.fail('thrown', error));
      throw error;
    };
    try {
      const result = unit.run(next);
      return result instanceof Promise ? (result.catch(fail) as Result) : result;
    } catch (error) {
      return fail(error);
    }
  };
}
