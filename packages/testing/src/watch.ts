import { LogMessageError } from '@log-message/base/internal';
import type { MessageStore } from '@log-message/core';
import type { Item } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';

/** Hears each message of a source, which is known by shape, as it may come from another copy of its package. */
export function watch(
  source: MessageStore | LogStack,
  user: string,
  listener: (item: Item, isNumbered: boolean) => void,
): () => void {
  const methods = Object(source) as Partial<MessageStore & LogStack>;
  if (methods.scope) return adapterOf(source, user).watch((item) => listener(item, false));
  if (methods.subscribe && methods.retrieve)
    return (source as MessageStore).subscribe((item) => listener(item, true));
  throw new LogMessageError('ERR_LOG_OPTION', '{user} needs a MessageStore or a LogStack', { user });
}
