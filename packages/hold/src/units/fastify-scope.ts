import type { HttpRequest, HttpResponse, HttpScopeOptions, LogStack } from '@log-message/stack';
import { adapterOf, noteError, requestDefaults } from '@log-message/stack/internal';

/** What `fastifyScope` uses of Fastify's request. */
interface FastifyRequest extends Pick<HttpRequest, 'headers' | 'method' | 'url'> {
  readonly id: string;
  readonly raw: HttpRequest;
}

interface FastifyReply {
  readonly statusCode: number;
  readonly raw: HttpResponse;
}

/** A plugin that gives each request of every route a scope. `requestId` is by default Fastify's own id. */
export function fastifyScope<
  Request extends FastifyRequest = FastifyRequest,
  Reply extends FastifyReply = FastifyReply,
>(
  log: LogStack,
  options: HttpScopeOptions<Request, Reply> = {},
): (app: object, options: object, done: () => void) => void {
  const defaultsOf = requestDefaults(options, (request) => request.headers['x-request-id'] ?? request.id);
  const adapter = adapterOf(log, 'fastifyScope');
  const { failed } = options;

  function plugin(instance: object, _options: object, done: () => void): void {
    const app = instance as { addHook(name: string, hook: (...args: never[]) => void): unknown };
    app.addHook('onRequest', (request: Request, reply: Reply, next: () => void) => {
      const serving = {
        req: request.raw,
        res: reply.raw,
        owner: request,
        defaults: defaultsOf(request),
        failed: failed && ((aborted: boolean) => failed(request, reply, aborted)),
      };
      adapter.serve(serving).run(next);
    });
    app.addHook('onError', (_request: Request, reply: Reply, error: unknown, next: () => void) => {
      noteError(reply.raw, error);
      next();
    });
    done();
  }
  // What fastify-plugin sets, so that the hooks are not confined to the plugin.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'log-message',
  });
}
