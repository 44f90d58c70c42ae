import { nodeModule, warnOnce } from '@log-message/base/internal';
import type { Class, Loaded } from '../patching/on-load.js';
import { definerOf, replace } from '../patching/replace.js';
import type { Operation, Result } from './operation.js';
import type { Io, Source } from './source.js';
import {
  attempt,
  callbackIndex,
  ending,
  intercept,
  queryForm,
  recordWait,
  runInNoStory,
  WAIT,
  type Method,
} from './sql-calls.js';
import { sqlSubject } from './sql-text.js';

interface Connection {
  readonly addCommand: unknown;
  readonly _addCommandClosedState: unknown;
  /** Only a pool's connections have it. */
  readonly release?: unknown;
}

interface Command {
  readonly sql?: unknown;
  readonly statement?: { readonly query?: unknown };
  readonly emit?: unknown;
  onResult?: Method;
}

const QUERY = queryForm('mysql');
const WAITING = 'waiting for a mysql2 connection';
const CHANNELS = ['tracing:mysql2:query:start', 'tracing:mysql2:execute:start'];

/** The operations with no callback. mysql2 does not tell their commands when the connection is lost. */
const unanswered = new WeakMap<Connection, Set<Operation>>();

export const MYSQL2: Source = {
  name: 'mysql2 3',
  // The channels only reveal a copy that we can't patch: a pool publishes there in the context of an earlier request.
  start() {
    for (const name of CHANNELS) nodeModule('node:diagnostics_channel')?.subscribe(name, warnOfBundle);
  },
  patches: (io) => [
    {
      package: 'mysql2',
      file: 'lib/connection.js',
      apply({ exports }: Loaded<Class>) {
        stopListening();
        patchConnection(io, definerOf(exports.prototype, 'query')!);
      },
    },
    {
      package: 'mysql2',
      file: 'lib/pool.js',
      apply({ exports }: Loaded<Class>) {
        const prototype = definerOf(exports.prototype, 'getConnection')!;
        recordWait(io, prototype, 'getConnection', WAITING);
        // It asks for a connection again, for the next in the queue.
        runInNoStory(io, prototype, ['_removeConnection']);
      },
    },
  ],
};

function stopListening(): void {
  for (const name of CHANNELS) nodeModule('node:diagnostics_channel')?.unsubscribe(name, warnOfBundle);
}

function warnOfBundle(): void {
  queueMicrotask(stopListening);
  warnOnce(
    'LOG_NOTHING_HELD',
    'The queries of mysql2 are not recorded, as it is bundled into the program. Keep it out of the bundle',
    {},
  );
}

function patchConnection(io: Io, prototype: object): void {
  for (const name of ['query', 'execute'])
    intercept<Connection>(io, prototype, name, (connection, args, original) => {
      const first = args[0] as Command | undefined;
      // Before mysql2 fills in the values.
      const operation = io.guard(() => begin(io, typeof first === 'string' ? first : first?.sql));
      const at = callbackIndex(args);
      // A pool hands over a command that it has made.
      const hasCallback = Boolean(first?.emit && first.onResult);
      if (hasCallback) first!.onResult = ending(io, operation, first!.onResult!, resultOf);
      else if (at > 0) args[at] = ending(io, operation, args[at] as Method, resultOf);
      const command = attempt(io, operation, original, connection, args) as Command | undefined;
      if (!hasCallback && at <= 0) io.guard(() => watchEvents(io, operation, connection, command));
      return command;
    });
  intercept<Connection>(io, prototype, 'addCommand', (connection, args, addCommand) => {
    io.guard(() => watchCommand(io, connection, args[0] as Command));
    return addCommand.apply(connection, args);
  });
  intercept<Connection>(io, prototype, 'connect', (connection, args, connect) => {
    if (typeof args[0] === 'function') args[0] = io.bind(args[0] as Method);
    return connect.apply(connection, args);
  });
  intercept<Connection>(io, prototype, '_notifyError', (connection, args, notify) => {
    io.guard(() => unanswered.get(connection)?.forEach((operation) => operation.fail(args[0])));
    unanswered.delete(connection);
    return notify.apply(connection, args);
  });
}

function begin(io: Io, sql: unknown): Operation | undefined {
  return typeof sql === 'string' ? io.begin(QUERY, sqlSubject(sql)) : undefined;
}

/** For the commands that come through neither `query` nor `execute`. */
function watchCommand(io: Io, connection: Connection, command: Command): void {
  if (command.statement) {
    const operation = begin(io, command.statement.query);
    if (command.onResult) command.onResult = ending(io, operation, command.onResult, resultOf);
    else watchEvents(io, operation, connection, command);
  } else if ('handshakeInit' in command && !command.onResult) {
    if (!connection.release) watchEvents(io, io.begin(WAIT, WAITING), connection, command);
  } else if (command.onResult && command.sql === undefined) command.onResult = io.bind(command.onResult);
}

function resultOf(value: unknown): Result {
  return {
    rows: Array.isArray(value)
      ? value.length
      : (value as { affectedRows?: number } | undefined)?.affectedRows,
  };
}

/** Through `emit`, since a listener would keep an `error` event from being thrown. */
function watchEvents(
  io: Io,
  operation: Operation | undefined,
  connection: Connection,
  command: Command | undefined,
): void {
  if (!command || connection.addCommand === connection._addCommandClosedState)
    return operation?.fail('The connection is closed');
  const open = unanswered.get(connection) ?? new Set<Operation>();
  if (operation) unanswered.set(connection, open.add(operation));
  let rows: number | undefined;
  let hasColumns = false;
  function see([event, value]: unknown[]): void {
    if (event === 'fields') [hasColumns, rows] = [value !== undefined, rows ?? 0];
    else if (event === 'result') rows = (rows ?? 0) + (hasColumns ? 1 : (resultOf(value).rows ?? 0));
    else if (event === 'error') operation?.fail(value);
    else if (event === 'end' && operation && open.delete(operation)) operation.end({ rows });
  }
  replace<Method>(command, 'emit', (emit) =>
    io.bind(function (this: unknown, ...args: unknown[]) {
      io.guard(() => see(args));
      return emit.apply(this, args);
    }),
  );
}
