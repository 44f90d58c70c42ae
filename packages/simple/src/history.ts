import { terminalLine } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import { traceLines } from '@log-message/handlers/internal';
import { fullText } from './full-text.js';
import { scriptStore } from './script-store.js';

/** Everything on the shared stack, oldest first. */
export function stack(): Item[] {
  return scriptStore().retrieve({ chrono: true });
}

/** Empties the shared stack, and returns what it held, oldest first. */
export function flush(): Item[] {
  return scriptStore().flush();
}

/** The shared stack as `[TAG] [time] text` lines, each followed by its frames if `trace`. */
export function stackAsString(trace = false): string {
  return asText(stack(), trace);
}

export function asText(items: readonly Item[], trace = false): string {
  return items
    .map(
      (item) =>
        `[${terminalLine(item.tag)}] [${item.when.toISOString()}] ${fullText(item)}${trace ? traceLines(item) : ''}`,
    )
    .join('\n');
}
