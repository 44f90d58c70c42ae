import type { HttpRequest, HttpResponse, HttpScopeOptions, LogStack } from '@log-message/stack';
import { adapterOf, noteError, requestDefaults } from '@log-message/stack/internal';

/** What `koaScope` uses of Koa's context. */
interface KoaContext extends Pick<HttpRequest, 'headers' | 'method' | 'url'> {
  readonly req: HttpRequest;
  readonly res: HttpResponse;
}

/** Middleware that gives each request a scope. The options get the context and Node's response. */
export function koaScope<Context extends KoaContext = KoaContext>(
  log: LogStack,
  options: HttpScopeOptions<Context, HttpResponse> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<unknown> {
  const defaultsOf = requestDefaults(options, (context) => context.headers['x-request-id']);
  const adapter = adapterOf(log, 'koaScope');
  const { failed } = options;

  return (context, next) => {
    const { req, res } = context;
    const judge = failed && ((aborted: boolean) => failed(context, res, aborted));
    const unit = adapter.serve({ req, res, owner: context, defaults: defaultsOf(context), failed: judge });
    // A handler further out may yet turn the error into any status.
    return unit.run(next).catch((error: unknown) => {
      noteError(res, error);
      throw error;
    });
  };
}
