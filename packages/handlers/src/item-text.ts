import { terminalLine, terminalText } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import { formatFrame } from '@log-message/item/internal';

/** The item's frames, each on a new line. Frames read from a file are as untrusted as its messages. */
export function traceLines(item: Item): string {
  return item.frames.map((frame) => `\n${terminalLine(formatFrame(frame))}`).join('');
}

/** The message, the call site and the time. */
export function withLocation(item: Item, text: string = item.message): string {
  const location = item.location === undefined ? '' : ` at ${terminalLine(item.location)}`;
  return `${terminalText(text)}${location} (${item.when.toISOString()})`;
}

/** The message, the time and every frame. */
export function withTrace(item: Item, text: string = item.message): string {
  return `${terminalText(text)} (${item.when.toISOString()})${traceLines(item)}`;
}
