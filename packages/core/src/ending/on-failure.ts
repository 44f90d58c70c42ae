import { onSignal } from './on-signal.js';

/** Why the process is ending. */
export type Failure =
  | { readonly by: 'error'; readonly error: unknown }
  | { readonly by: 'code'; readonly code: number }
  | { readonly by: 'signal'; readonly signal: string };

interface FailureOptions {
  readonly signals?: boolean;
  /** Runs before the exit listeners that are there already, such as a logger's last flush. */
  readonly first?: boolean;
}

interface DenoGlobals extends EventTarget {
  readonly Deno?: { readonly exitCode: number };
}

/**
 * Calls `fn` when the process is about to end badly, and changes neither Node's report nor the exit code. One
 * failure may call it more than once, as an uncaught error is followed by its exit code. Returns its undo.
 */
export function onFailure(fn: (failure: Failure) => void, { signals, first }: FailureOptions): () => void {
  const onUncaught = (error: unknown): void => {
    // A program with a handler of its own may live on, so wait and see whether it exits.
    if (process.listenerCount('uncaughtException') === 0 && !process.hasUncaughtExceptionCaptureCallback())
      fn({ by: 'error', error });
  };
  const onExit = (given: number): void => {
    const code = Number(process.exitCode ?? given);
    if (code !== 0) fn({ by: 'code', code });
  };
  process.on('uncaughtExceptionMonitor', onUncaught)[first ? 'prependListener' : 'on']('exit', onExit);

  // `Deno.exit` passes Node's events by.
  const globals = globalThis as unknown as DenoGlobals;
  const onUnload = (): void => onExit(globals.Deno!.exitCode);
  if (globals.Deno) globals.addEventListener('unload', onUnload);

  const stop = signals ? onSignal((signal) => fn({ by: 'signal', signal })) : undefined;
  return () => {
    process.off('uncaughtExceptionMonitor', onUncaught).off('exit', onExit);
    if (globals.Deno) globals.removeEventListener('unload', onUnload);
    stop?.();
  };
}
