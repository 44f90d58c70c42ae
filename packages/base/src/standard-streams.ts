import { nodeModule } from './node-module.js';

/**
 * Writes straight to the descriptor and waits for a slow reader. `process.stdout` would queue
 * the text instead, and lose it on `process.exit()`. `write` gives false once the reader has gone.
 */
export function blockingStream(
  descriptor: 1 | 2,
  onFailure?: (error: unknown) => never,
): { write(text: string): boolean } {
  return {
    write(text) {
      const fs = nodeModule('node:fs');
      if (!fs) {
        console[descriptor === 1 ? 'log' : 'error'](text.replace(/\n$/, ''));
        return true;
      }
      const bytes = Buffer.from(text);
      for (let written = 0; written < bytes.length;) {
        try {
          written += fs.writeSync(descriptor, bytes, written);
        } catch (error) {
          const { code } = error as NodeJS.ErrnoException;
          if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
          else return code === 'EPIPE' || code === 'ECONNRESET' ? false : (onFailure?.(error) ?? false);
        }
      }
      return true;
    },
  };
}

export const standardOutput = blockingStream(1);
export const standardError = blockingStream(2);
