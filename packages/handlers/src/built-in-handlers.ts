import { standardError, terminalText } from '@log-message/base/internal';
import type { Item } from '@log-message/item';
import { withLocation, withTrace } from './item-text.js';
import { MessageError } from './message-error.js';
import type { Handler } from './registry.js';

type Wording = (item: Item) => string;

const bare: Wording = (item) => terminalText(item.message);

function writing(wording: Wording): Handler {
  return (item) => standardError.write(`${wording(item)}\n`);
}

function throwing(wording: Wording): Handler {
  return (item) => {
    throw new MessageError(item, wording(item));
  };
}

function traceback(item: Item): void {
  for (const each of item.parent?.retrieve({ chrono: false, remove: false }) ?? [item]) each.cluck();
}

export const BUILT_IN_HANDLERS: ReadonlyMap<string, Handler> = new Map([
  ['warn', writing(bare)],
  ['carp', writing(withLocation)],
  ['cluck', writing(withTrace)],
  ['die', throwing(bare)],
  ['croak', throwing(withLocation)],
  ['confess', throwing(withTrace)],
  ['traceback', traceback],
]);
