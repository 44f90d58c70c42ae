import { onSignal } from '@log-message/core/internal';

/** Calls `fn` when the process is about to end badly, with the uncaught error if there is one. Returns its undo. */
export function onCrash(fn: (error?: unknown) => void, signals: boolean): () => void {
  const onUncaught = (error: unknown): void => {
    // A program with a handler of its own may live on, so wait and see whether it exits.
    if (process.listenerCount('uncaughtException') === 0 && !process.hasUncaughtExceptionCaptureCallback())
      fn(error);
  };
  const onExit = (code: number): void => {
    if (code !== 0) fn();
  };
  process.on('uncaughtExceptionMonitor', onUncaught).prependListener('exit', onExit);
  const stop = signals ? onSignal(fn) : undefined;
  return () => {
    process.off('uncaughtExceptionMonitor', onUncaught).off('exit', onExit);
    stop?.();
  };
}
