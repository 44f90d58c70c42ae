import { shareClass, terminalText } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import { traceLines } from './item-text.js';

/** What `die`, `croak` and `confess` throw. Its stack points to where the item was stored. */
export class MessageError extends Error {
  declare readonly item: Item;
  readonly code: string = 'ERR_LOG_MESSAGE';

  static {
    shareClass(this, 'MessageError');
  }

  constructor(item: Item, text: string = terminalText(item.message)) {
    super(text, item.error === undefined ? undefined : { cause: item.error });
    // Not enumerable, so that Node's report of an uncaught error stays short.
    Object.defineProperty(this, 'item', { value: item });
    Object.defineProperty(this, 'name', { value: 'MessageError', writable: true, configurable: true });
    const trace = traceLines(item);
    if (trace) this.stack = `MessageError: ${text}${text.endsWith(trace) ? '' : trace}`;
  }
}
