import type { OptionKind } from '@log-message/base/internal';
import type { Class, Loaded } from '../patching/on-load.js';
import { definerOf, replace } from '../patching/replace.js';
import type { Operation, Result } from './operation.js';
import type { Io, Source } from './source.js';
import {
  attempt,
  callbackIndex,
  ending,
  following,
  intercept,
  queryForm,
  recordWait,
  runInNoStory,
  type Method,
} from './sql-calls.js';
import { sqlSubject } from './sql-text.js';

interface Pg {
  readonly Client: Class;
  readonly Pool: Class;
}

/** A query's config, or a Submittable such as a cursor. */
interface Query {
  readonly text?: unknown;
  readonly name?: unknown;
  readonly cursor?: Query;
  readonly callback?: unknown;
  readonly submit?: unknown;
  readonly _canceledDueToError?: unknown;
}

const QUERY = queryForm('pg');
const WAITING = 'waiting for a pg connection';

export const PG: Source = {
  name: 'pg 8',
  patches: (io) => [
    // Not the main file: OpenTelemetry patches both, and would wrap twice if we came between.
    { package: 'pg', file: 'lib/client.js', apply: ({ exports }: Loaded<Class>) => patchClient(io, exports) },
    { package: 'pg-pool', file: 'index.js', apply: ({ exports }: Loaded<Class>) => patchPool(io, exports) },
  ],
};

export const PG_MODULE: OptionKind = {
  expected: 'the pg module',
  accepts(value) {
    const { Client, Pool } = Object(value) as Partial<Pg>;
    return 'escapeLiteral' in Object(Client?.prototype) && 'newClient' in Object(Pool?.prototype);
  },
};

export function patchPg(io: Io, module: object): void {
  const { Client, Pool } = module as Pg;
  patchPool(io, Pool);
  patchClient(io, Client);
}

function patchClient(io: Io, Client: Class): void {
  recordWait(io, Client.prototype, 'connect', WAITING);
  intercept(io, Client.prototype, 'query', (client, args, query) => {
    const config = args[0] as Query | null | undefined;
    const operation = io.guard(() => begin(io, config));
    if (typeof config?.submit === 'function') {
      io.guard(() => watchSubmittable(io, operation, config));
      return attempt(io, operation, query, client, args);
    }
    const at = callbackIndex(args);
    if (at > 0) args[at] = ending(io, operation, args[at] as Method, resultOf);
    else if (typeof config?.callback === 'function')
      args[0] = withCallback(config, ending(io, operation, config.callback as Method, resultOf));
    else return following(io, operation, attempt(io, operation, query, client, args), resultOf);
    return attempt(io, operation, query, client, args);
  });
}

/** `pool.query` needs nothing of its own, as it asks the client in a callback of `connect`. */
function patchPool(io: Io, Pool: Class): void {
  const prototype = definerOf(Pool.prototype, 'connect')!;
  recordWait(io, prototype, 'connect', WAITING);
  runInNoStory(io, prototype, ['newClient', '_pulseQueue']);
}

function begin(io: Io, config: Query | string | null | undefined): Operation | undefined {
  const text = typeof config === 'string' ? config : (config?.text ?? config?.cursor?.text);
  if (typeof text === 'string') return io.begin(QUERY, sqlSubject(text));
  const name = (config as Query | undefined)?.name;
  return typeof name === 'string' ? io.begin(QUERY, `execute "${name}"`) : undefined;
}

/** A copy, as the program may use its config again in another request. */
function withCallback(config: Query, value: Method): unknown {
  return Object.create(Object.getPrototypeOf(config) as object | null, {
    ...Object.getOwnPropertyDescriptors(config),
    callback: { value, writable: true, enumerable: true, configurable: true },
  });
}

function resultOf(value: unknown): Result {
  // Several statements give a result each.
  const last = (Array.isArray(value) ? value.at(-1) : value) as { rowCount?: number | null } | undefined;
  return { rows: last?.rowCount ?? undefined };
}

/** Through the methods that the client calls, since a listener would keep an `error` event from being thrown. */
function watchSubmittable(io: Io, operation: Operation | undefined, query: Query): void {
  if (!Object.isExtensible(query)) return operation?.cancel();
  let rows = 0;
  const steps: Record<string, (message: unknown) => unknown> = {
    handleDataRow: () => rows++,
    handlePortalSuspended() {},
    handleCommandComplete: (message) =>
      (rows ||= Number(/\d+$/.exec((message as { text: string }).text) ?? 0)),
    handleReadyForQuery: () => query._canceledDueToError || operation?.end({ rows }),
    handleError: (error) => operation?.fail(error),
  };
  for (const [name, step] of Object.entries(steps))
    if (name in query)
      replace<Method>(query, name, (original) =>
        io.bind(function (this: unknown, ...args: unknown[]) {
          io.guard(() => step(args[0]));
          return original.apply(this, args);
        }),
      );
}
