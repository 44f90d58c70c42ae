import { describeValue } from '@log-message/base/internal';
import type { Loaded, Patch } from '../patching/on-load.js';
import { replace } from '../patching/replace.js';
import { COMMAND, errorAmong, isUpkeep, subjectOf } from './redis-text.js';
import type { Io, Source } from './source.js';
import { warnIfBundled } from './warn-if-bundled.js';

interface Command {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly promise: object;
  resolve(reply: unknown): unknown;
  reject(error: unknown): unknown;
}

interface Client {
  readonly status: string;
  /** The `redis` package of ours marks its clients. */
  readonly options: { readonly isLogMessageClient?: boolean };
  readonly _autoPipelines?: Map<string, Pipeline>;
}

interface Pipeline {
  readonly redis: Client;
}

type Send<This> = (this: This, command: Command, ...rest: unknown[]) => unknown;
type Delay = (this: Client, callback: () => void) => unknown;

/** Before a client is ready, these are its handshake. */
const HANDSHAKE = new Set(['auth', 'hello', 'info']);

/** A command is sent again from the offline queue, after a reconnect, and to a cluster's node. A new try has a new promise. */
const seen = new WeakSet<object>();
/** For each command of a pipeline, what records it in the story of the code that added it. */
const recorders = new WeakMap<Command, () => void>();

/** Its channel publishes when a command is written, which may be in another request's context. */
export const IOREDIS: Source = {
  name: 'ioredis 5 and 6',
  patches(io) {
    const found = warnIfBundled(io, 'ioredis');
    const patch = (file: string, change: (io: Io, prototype: object) => void): Patch => ({
      package: 'ioredis',
      file,
      apply({ exports }: Loaded<{ default: { prototype: object } }>) {
        change(io, exports.default.prototype);
        found();
      },
    });
    return [
      patch('built/Redis.js', patchClient),
      patch('built/cluster/index.js', patchCluster),
      patch('built/Pipeline.js', patchPipeline),
    ];
  },
};

function patchClient(io: Io, prototype: object): void {
  replace<Send<Client>>(
    prototype,
    'sendCommand',
    (send) =>
      function (...args) {
        if (io.isOn)
          io.guard(() => (recorders.has(args[0]) ? recorders.get(args[0])!() : record(io, this, args[0])));
        return send.apply(this, args);
      },
  );
}

function patchCluster(io: Io, prototype: object): void {
  patchClient(io, prototype);
  // Autopipelining makes its commands only once the slots are known.
  replace<Delay>(
    prototype,
    'delayUntilReady',
    (delay) =>
      function (callback) {
        return delay.call(this, io.bind(callback));
      },
  );
}

function patchPipeline(io: Io, prototype: object): void {
  function add(pipeline: Pipeline, command: Command): void {
    const { redis } = pipeline;
    if (recorders.has(command)) return;
    const recorder = io.bind(() => record(io, redis, command));
    recorders.set(command, recorder);
    // The program's own pipeline may never be run, but an automatic one is waited for from now on.
    for (const automatic of redis._autoPipelines?.values() ?? []) if (automatic === pipeline) recorder();
  }
  replace<Send<Pipeline>>(
    prototype,
    'sendCommand',
    (send) =>
      function (...args) {
        if (io.isOn) io.guard(() => add(this, args[0]));
        return send.apply(this, args);
      },
  );
}

function record(io: Io, client: Client, command: Command): void {
  if (seen.has(command.promise)) return;
  seen.add(command.promise);
  const name = String(command.name).toLowerCase();
  if (client.options.isLogMessageClient || isUpkeep(name)) return;
  if (client.status !== 'ready' && HANDSHAKE.has(name)) return;
  const operation = io.begin(COMMAND, subjectOf(name, command.args));
  if (!operation) return;
  // A handler on the promise would hide an unhandled rejection.
  const { resolve, reject } = command;
  command.resolve = function (reply) {
    io.guard(() => {
      const error = name === 'exec' && errorAmong(reply);
      return error ? operation.fail(error) : operation.end();
    });
    return resolve.call(this, reply);
  };
  command.reject = function (error) {
    // A cluster's pipeline follows a redirection by itself.
    const isRedirected = recorders.has(command) && /^(?:MOVED|ASK) /.test(describeValue(error));
    io.guard(() => (isRedirected ? operation.cancel() : operation.fail(error)));
    return reject.call(this, error);
  };
}
