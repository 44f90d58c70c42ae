import { nodeModule } from '@log-message/base/internal';
import { replace } from '../patching/replace.js';
import type { Operation } from './operation.js';
import { PROGRAM, SHELL_COMMAND } from './process-text.js';
import type { Io, Source } from './source.js';

interface Child {
  readonly pid?: number;
}

/** What `spawnSync` returns, and what the other synchronous functions throw. */
interface Outcome {
  readonly status?: number | null;
  readonly signal?: string | null;
  readonly error?: unknown;
}

/** `args` starts with the program's own name. */
type Spawn = (this: Child, options?: { file?: unknown; args?: unknown; shell?: unknown }) => unknown;
type Emit = (this: Child, event: unknown, ...args: unknown[]) => boolean;
type Run = (this: unknown, ...args: unknown[]) => unknown;

/** Node has no channel for the synchronous functions, nor a hook for the import of a built-in, so the module is loaded here. */
export const CHILD_PROCESS: Source = {
  name: 'node:child_process',
  isBuiltIn: true,
  start(io) {
    const module = nodeModule('node:child_process');
    if (!module) return;
    patchChildren(io, module.ChildProcess.prototype);
    for (const name of ['spawnSync', 'execFileSync', 'execSync']) patchSync(io, module, name);
    nodeModule('node:module')!.syncBuiltinESMExports();
  },
};

/** `spawn`, `exec`, `execFile` and `fork` all come here, however they were imported. */
function patchChildren(io: Io, prototype: object): void {
  const running = new WeakMap<Child, Operation>();
  replace<Spawn>(
    prototype,
    'spawn',
    (spawn) =>
      function (options) {
        const operation = io.guard(() => {
          const { file, args, shell } = options ?? {};
          if (!Array.isArray(args)) return undefined;
          if (!shell) return begin(io, file, args.slice(1), false);
          // The command is quoted for cmd.exe.
          return begin(io, args[1] === '/d' ? String(args.at(-1)).slice(1, -1) : args.at(-1), [], true);
        });
        if (operation) running.set(this, operation);
        try {
          return spawn.call(this, options);
        } catch (error) {
          io.guard(() => operation && settle(operation, { error }));
          throw error;
        }
      },
  );
  // A listener of ours could be counted or removed, and one for 'error' would swallow a crash.
  const isInherited = !Object.hasOwn(prototype, 'emit');
  const parent = Object.getPrototypeOf(prototype) as { emit: Emit };
  replace<Emit>(
    prototype,
    'emit',
    (emit) =>
      function (...args) {
        const [event, first, signal] = args;
        const operation = running.get(this);
        if (operation && event === 'exit')
          io.guard(() => settle(operation, { status: first, signal } as Outcome));
        // After any other error, such as a failed `send`, the child runs on.
        if (operation && event === 'error' && !this.pid) io.guard(() => settle(operation, { error: first }));
        // `node:domain` replaces the inherited method when it loads.
        return (isInherited ? parent.emit : emit).apply(this, args);
      },
  );
}

function patchSync(io: Io, module: object, name: string): void {
  replace<Run>(module, name, (run) => {
    const recorded: Run = function (...args) {
      const operation = io.guard(() => {
        const [file, list, last] = args;
        const { shell } = Object(Array.isArray(list) ? last : (list ?? last)) as { shell?: unknown };
        return begin(io, file, Array.isArray(list) ? list : [], name === 'execSync' || !!shell);
      });
      if (!operation) return run.apply(this, args);
      try {
        const result = run.apply(this, args);
        io.guard(() => settle(operation, name === 'spawnSync' ? (result as Outcome) : { status: 0 }));
        return result;
      } catch (error) {
        io.guard(() => settle(operation, 'status' in Object(error) ? (error as Outcome) : { error }));
        throw error;
      }
    };
    return Object.defineProperties(recorded, { name: { value: run.name }, length: { value: run.length } });
  });
}

function begin(io: Io, file: unknown, [first]: unknown[], inShell: boolean): Operation | undefined {
  if (typeof file !== 'string') return undefined;
  const word = typeof first === 'string' ? first : '';
  return inShell ? io.begin(SHELL_COMMAND, `${file} ${word}`) : io.begin(PROGRAM, `${file}\0${word}`);
}

/** Of an error only the code is taken, as its message has the command line and what the child printed. */
function settle(operation: Operation, { status, signal, error }: Outcome): void {
  if (error) operation.fail((error as { code?: unknown }).code ?? 'failed');
  else if (signal) operation.fail(`killed by ${signal}`);
  else operation.end({ exitCode: status ?? undefined });
}
