/** Calls `fn` when the process is about to die of an uncaught error. Returns its undo. */
export function onCrash(fn: () => void): () => void {
  let handledByProgram = false;
  const onUncaught = (): void => {
    // A program with a handler of its own may live on, so wait and see whether it exits.
    handledByProgram =
      process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (!handledByProgram) fn();
  };
  const onExit = (code: number): void => {
    if (handledByProgram && code !== 0) fn();
  };
  process.on('uncaughtExceptionMonitor', onUncaught).prependListener('exit', onExit);
  return () => void process.off('uncaughtExceptionMonitor', onUncaught).off('exit', onExit);
}
