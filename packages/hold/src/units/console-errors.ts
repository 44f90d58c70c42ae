import { isError } from '@log-message/base/internal';
import { guarded } from '../patching/guarded.js';
import { replace } from '../patching/replace.js';
import type { WorkKind } from './work.js';

/** Many services write their errors with the console, where they have no request id. The console prints as before. */
export const CONSOLE_ERRORS: WorkKind = {
  name: 'errors that are given to the console',
  start(adapter) {
    for (const name of ['error', 'warn', 'log', 'info']) {
      replace<(...args: unknown[]) => void>(console, name, (print) => {
        function noting(this: unknown, ...args: unknown[]): void {
          const error = args.find(isError);
          if (error) guarded(() => adapter.story().suggestError(error));
          return print.apply(this, args);
        }
        return Object.defineProperty(noting, 'name', { value: name });
      });
    }
  },
};
