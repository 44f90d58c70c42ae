import { nodeModule } from '@log-message/item/internal';

/**
 * Writes straight to the descriptor and waits for a slow reader. `process.stdout` would queue
 * the text instead, and lose it on `process.exit()`.
 */
function blockingStream(descriptor: 1 | 2): { write(text: string): void } {
  return {
    write(text) {
      const fs = nodeModule('node:fs');
      if (!fs) return console[descriptor === 1 ? 'log' : 'error']('%s', text.replace(/\n$/, ''));
      const bytes = Buffer.from(text);
      for (let written = 0; written < bytes.length;) {
        try {
          written += fs.writeSync(descriptor, bytes, written);
        } catch (error) {
          // Anything else means that the reader has gone, and there is nobody left to tell.
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        }
      }
    },
  };
}

export const standardOutput = blockingStream(1);
export const standardError = blockingStream(2);
