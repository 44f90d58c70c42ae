import { isError } from '@log-message/base/internal';
import { noteError } from '@log-message/stack/internal';
import type { Class, Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import type { WorkKind } from './work.js';

type HandleError = (this: object, error: unknown, req: object, res: object, next: unknown) => unknown;
type FinalHandler = (req: object, res: object, options?: object) => (error?: unknown) => void;

function onLayer(name: string): Patch['apply'] {
  return ({ exports: { prototype } }: Loaded<{ prototype: Record<string, HandleError> }>) => {
    const handle = prototype[name];
    if (!handle) return;
    prototype[name] = function (error, req, res, next) {
      // Some programs, as Verdaccio does, hand the body of an answer to their last layer in this way.
      if (isError(error) || typeof error === 'string') noteError(res, error);
      return handle.call(this, error, req, res, next);
    };
  };
}

/** Express shows an error only to the layers after the one that threw, and then to its final handler. */
const PATCHES: Patch[] = [
  { package: 'express', file: 'lib/router/layer.js', apply: onLayer('handle_error') },
  { package: 'router', file: 'lib/layer.js', apply: onLayer('handleError') },
  {
    package: 'finalhandler',
    file: 'index.js',
    apply(module: Loaded<FinalHandler>) {
      const finalHandler = module.exports;
      module.exports = (req, res, options) => {
        const done = finalHandler(req, res, options);
        return (error) => {
          if (error) noteError(res, error);
          done(error);
        };
      };
    },
  },
];

export const EXPRESS: WorkKind = { name: 'Express 4 and 5', patches: () => PATCHES };

type FastifyHandler = (reply: { raw: object }, error: unknown, ...rest: unknown[]) => unknown;

export const FASTIFY: WorkKind = {
  name: 'Fastify 5',
  patches: () => [
    {
      package: 'fastify',
      file: 'lib/error-handler.js',
      apply({ exports }: Loaded<{ handleError: FastifyHandler }>) {
        const { handleError } = exports;
        exports.handleError = (reply, error, ...rest) => {
          noteError(reply.raw, error);
          return handleError(reply, error, ...rest);
        };
      },
    },
  ],
};

type Middleware = (context: { res: object } | undefined, ...rest: unknown[]) => unknown;

/** An error passes each middleware on its way out, until one of them handles it. */
export const KOA: WorkKind = {
  name: 'Koa 3',
  patches: () => [
    {
      package: 'koa-compose',
      file: 'index.js',
      apply(module: Loaded<(all: unknown) => unknown>) {
        const compose = module.exports;
        // Not a copy, as a program may add middleware to the list later.
        const get = (all: unknown[], key: string | symbol): unknown => {
          const value = Reflect.get(all, key) as unknown;
          return typeof value === 'function' && Object.hasOwn(all, key) ? noting(value as Middleware) : value;
        };
        module.exports = (all) => compose(Array.isArray(all) ? new Proxy(all, { get }) : all);
      },
    },
  ],
};

function noting(middleware: Middleware): Middleware {
  return (context, ...rest) => {
    const fail = (error: unknown): never => {
      noteError(context?.res, error);
      throw error;
    };
    try {
      const result = middleware(context, ...rest);
      return result instanceof Promise ? result.catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  };
}

type SetResponse = (this: { raw: { res: object } }, response: { output?: { statusCode: number } }) => unknown;

export const HAPI: WorkKind = {
  name: 'hapi 21',
  patches: () => [
    {
      package: '@hapi/hapi',
      file: 'lib/request.js',
      apply({ exports }: Loaded<Class>) {
        replace<SetResponse>(
          exports.prototype,
          '_setResponse',
          (setResponse) =>
            function (response) {
              // hapi makes an error of each answer such as a 404, and of a client that leaves.
              if (isError(response) && (response.output?.statusCode ?? 500) >= 500)
                noteError(this.raw.res, response);
              return setResponse.call(this, response);
            },
        );
      },
    },
  ],
};
