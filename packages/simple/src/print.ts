import { describeValue, terminalText, warn } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import { isPrinted, outputOption } from './output.js';
import { stepLabel } from './steps/running-step.js';
import { briefText } from './text/item-text.js';
import { label, takesColour, withoutCommands } from './text/terminal.js';

export type StreamName = 'msg' | 'debug' | 'error';

/** Writes a line as it is. */
export function write(stream: StreamName, line: string): void {
  try {
    outputOption(stream).write(`${line}\n`);
  } catch (error) {
    warn('LOG_OUTPUT_FAILED', 'Cannot print a message: {cause}', { cause: describeValue(error) });
  }
}

/** Prints `[TAG] text`. */
export function printItem(stream: StreamName, item: Item, ending = ''): void {
  if (!isPrinted(item.level)) return;
  const tag = label(item.tag, item.level, takesColour(outputOption(stream)));
  const prefix = outputOption('plain') ? '' : `${tag} ${stepLabel(item)}`;
  write(stream, withoutCommands(`${prefix}${terminalText(briefText(item))}${ending}`));
}
