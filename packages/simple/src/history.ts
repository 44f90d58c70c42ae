import { terminalText } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import { traceLines } from '@log-message/handlers/internal';
import { scriptStore } from './script-store.js';
import { stepLabel } from './steps/running-step.js';
import { briefText, fullText } from './text/item-text.js';
import { mask } from './text/masking.js';
import { label } from './text/terminal.js';

/** Everything on the shared stack, oldest first. */
export function stack(): Item[] {
  return scriptStore().retrieve({ chrono: true });
}

/** Empties the shared stack, and returns what it held, oldest first. */
export function flush(): Item[] {
  return scriptStore().flush();
}

/** The shared stack as `[TAG] [time] text` lines. With `trace`, each has its frames, and each error its stack. */
export function stackAsString(trace = false): string {
  const shown = new Set<string>();
  return stack()
    .map((item) =>
      historyLine(
        label(item.tag, item.level, false),
        item,
        trace ? fullText(item, shown) : briefText(item),
        trace,
      ),
    )
    .join('\n');
}

export function historyLine(tag: string, item: Item, text: string, trace: boolean): string {
  // The call site comes before the error's lines, or its frames would read as the error's own.
  const [first, ...below] = terminalText(text).split('\n');
  const frames = trace ? mask(traceLines(item)) : '';
  const lines =
    item.error === undefined ? [[first, ...below].join('\n') + frames] : [first + frames, ...below];
  return `${tag} [${item.when.toISOString()}] ${stepLabel(item)}${lines.join('\n')}`;
}
