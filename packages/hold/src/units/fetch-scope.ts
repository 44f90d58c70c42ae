import { checkOption, FUNCTION } from '@log-message/base/internal';
import type { HttpScopeOptions, LogStack } from '@log-message/stack';
import { adapterOf, isServerError, requestDefaults } from '@log-message/stack/internal';

type FetchOptions<Given = Request> = HttpScopeOptions<Given, Response>;

/** Wraps a handler from `Request` to `Response`, so that each call has a scope until it has its response. */
export function fetchScope<
  Given extends Request,
  Rest extends unknown[],
  Result extends Response | PromiseLike<Response>,
>(
  log: LogStack,
  handler: (request: Given, ...rest: Rest) => Result,
  options: FetchOptions<Given> = {},
): (request: Given, ...rest: Rest) => Result {
  checkOption('handler', handler, FUNCTION);
  const inScope = scoping(log, 'fetchScope', options);
  return function (this: unknown, request, ...rest) {
    return inScope(request, () => handler.call(this, request, ...rest));
  };
}

/** What `honoScope` uses of Hono's context. */
interface HonoContext {
  readonly req: { readonly raw: Request };
  readonly res: Response;
  readonly error?: unknown;
}

/** Middleware that gives each request a scope. The options get the `Request` and the `Response`. */
export function honoScope(
  log: LogStack,
  options: FetchOptions = {},
): (context: HonoContext, next: () => Promise<void>) => Promise<void> {
  const inScope = scoping(log, 'honoScope', options);
  return async (context, next) => {
    // Hono has run its error handler by the time that `next` returns.
    await inScope(
      context.req.raw,
      () => next().then(() => context.res),
      () => context.error,
    );
  };
}

function scoping<Given extends Request>(
  log: LogStack,
  user: string,
  options: FetchOptions<Given>,
): <Result>(request: Given, respond: () => Result, errorOf?: () => unknown) => Result {
  const defaultsOf = requestDefaults(options, (request) => request.headers.get('x-request-id'));
  const adapter = adapterOf(log, user);
  const { failed } = options;
  return (request, respond, errorOf) =>
    adapter.serveFetch(request, respond, defaultsOf(request), {
      // The user's own test needs a response, so then an abort waits for one.
      signal: failed ? undefined : request.signal,
      failed: (response: Response) =>
        failed ? failed(request, response, request.signal.aborted) : response?.status >= 500,
      failsBy: isServerError,
      errorOf,
    });
}
