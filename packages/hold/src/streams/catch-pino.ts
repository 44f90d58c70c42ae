import { nodeModule } from '@log-message/base/internal';

/**
 * Calls back with each pino logger that is made before the running code returns. pino tells a stream of its logger
 * only with the first line, but it emits 'level-change' as it sets a new logger up.
 */
export function catchPino(callback: (logger: object) => void): void {
  const prototype = nodeModule('node:events')?.prototype as { emit(...args: unknown[]): boolean } | undefined;
  if (!prototype) return;
  if (waiting.push(callback) > 1) return;
  const { emit } = prototype;
  function watchingEmit(this: object, ...args: unknown[]): boolean {
    if (args[0] === 'level-change') for (const each of waiting) each(this);
    return emit.apply(this, args);
  }
  prototype.emit = watchingEmit;
  queueMicrotask(() => {
    waiting.length = 0;
    if (prototype.emit === watchingEmit) prototype.emit = emit;
  });
}

const waiting: ((logger: object) => void)[] = [];
