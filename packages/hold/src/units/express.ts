import { isError } from '@log-message/base/internal';
import { noteError } from '@log-message/stack/internal';
import type { Loaded, Patch } from '../patching/on-load.js';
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
