import type { Loaded } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import type { Operation } from './operation.js';
import { BATCH, COMMAND, errorAmong, isUpkeep, subjectOf, subjectOfBatch, WAIT } from './redis-text.js';
import type { Io, Source } from './source.js';
import { warnIfBundled } from './warn-if-bundled.js';

type Args = readonly unknown[];
type Send<What> = (this: object, what: What, ...rest: unknown[]) => Promise<unknown>;
type Execute = (this: { idleClients: number }, task: (client: object) => unknown) => Promise<unknown>;

/** A client sends these from its own timers too. */
const TIMED = new Set(['auth', 'ping']);
const BATCHES = { _executeMulti: 'multi', _executePipeline: 'pipeline' };

/**
 * Its channel is of no use: a pool's command is published in the context of the one before it, a transaction has no
 * commands there, and most keys are hidden.
 */
export const NODE_REDIS: Source = {
  name: 'node-redis 5.12 to 6',
  patches(io) {
    const found = warnIfBundled(io, 'node-redis');
    return [
      {
        package: '@redis/client',
        file: 'dist/lib/client/index.js',
        apply({ exports }: Loaded<{ default: { prototype: object } }>) {
          // Version 4 is built in another way.
          if ('_executeMulti' in exports.default.prototype) patchClient(io, exports.default.prototype);
          found();
        },
      },
      {
        package: '@redis/client',
        file: 'dist/lib/client/pool.js',
        apply: ({ exports }: Loaded<{ RedisClientPool: { prototype: object } }>) =>
          patchPool(io, exports.RedisClientPool.prototype),
      },
    ];
  },
};

function patchClient(io: Io, prototype: object): void {
  function record<What>(method: string, begin: (what: What) => Operation | undefined): void {
    replace<Send<What>>(
      prototype,
      method,
      (send) =>
        function (...args) {
          // What is no list is the program's mistake, for the driver to refuse.
          const operation = io.isOn && Array.isArray(args[0]) ? io.guard(() => begin(args[0])) : undefined;
          return follow(io, operation, () => send.apply(this, args));
        },
    );
  }
  record<Args>('sendCommand', (args) => {
    const name = String(args[0]).toLowerCase();
    return isUpkeep(name) || TIMED.has(name) ? undefined : io.begin(COMMAND, subjectOf(name, args, 1));
  });
  for (const [method, name] of Object.entries(BATCHES))
    record<{ args: Args }[]>(method, (commands) => io.begin(BATCH, subjectOfBatch(name, commands)));
}

function patchPool(io: Io, prototype: object): void {
  replace<Execute>(
    prototype,
    'execute',
    (execute) =>
      function (task) {
        if (!io.isOn || this.idleClients > 0 || typeof task !== 'function') return execute.call(this, task);
        const wait = io.guard(() => io.begin(WAIT, 'waiting for a Redis connection'));
        const bound = io.bind((client: object) => {
          io.guard(() => wait?.end());
          return task(client);
        });
        return follow(io, wait, () => execute.call(this, bound));
      },
  );
}

/** Gives a promise that follows the driver's, so that a rejection is still unhandled if the program ignores it. */
function follow(io: Io, operation: Operation | undefined, call: () => Promise<unknown>): Promise<unknown> {
  if (!operation) return call();
  const onError = (error: unknown): never => {
    io.guard(() => operation.fail(error));
    throw error;
  };
  const onReply = (reply: unknown): unknown => {
    io.guard(() => {
      const error = errorAmong(reply);
      return error ? operation.fail(error) : operation.end();
    });
    return reply;
  };
  try {
    return call().then(onReply, onError);
  } catch (error) {
    return onError(error);
  }
}
