import { processState } from '@log-message/base/internal';

const SIGNALS = ['SIGTERM', 'SIGINT'] as const;

interface Watch {
  readonly callbacks: Set<{ readonly fn: (signal: string) => void }>;
  readonly listener: (signal: NodeJS.Signals) => void;
  lastTurn?: () => void;
}

// One listener for the whole process, as two of ours would each take the other for the program's.
const watch = (): Watch => processState<Watch>('signals', () => ({ callbacks: new Set(), listener: handle }));

/** Calls `fn` on SIGTERM and SIGINT. The process then ends, or goes on, as it would have. Returns its undo. */
export function onSignal(fn: (signal: string) => void): () => void {
  const callback = { fn };
  watch().callbacks.add(callback);
  listenIfNeeded();
  return () => {
    watch().callbacks.delete(callback);
    listenIfNeeded();
  };
}

function listenIfNeeded(): void {
  const { callbacks, listener } = watch();
  for (const signal of SIGNALS) {
    if (callbacks.size === 0) process.off(signal, listener);
    else if (!process.listeners(signal).includes(listener)) process.prependListener(signal, listener);
  }
  // Node hears of a signal only in a turn of its event loop. One that came during a script's last synchronous
  // work would be lost, so the loop gets one turn more.
  const lastTurn = (watch().lastTurn ??= () => void setImmediate(() => {}));
  process.off('beforeExit', lastTurn);
  if (callbacks.size > 0) process.once('beforeExit', lastTurn);
}

function handle(signal: NodeJS.Signals): void {
  // Out of sight for the other listeners, some of which end the process only if they are alone.
  process.off(signal, watch().listener);
  try {
    for (const { fn } of watch().callbacks) fn(signal);
  } finally {
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    else process.nextTick(listenIfNeeded);
  }
}
