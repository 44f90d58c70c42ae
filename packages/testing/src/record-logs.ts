/// <reference lib="esnext.disposable" preserve="true" />
import { MessageStore } from '@log-message/core';
import { createMatcher, type Item, type Query } from '@log-message/item';
import type { LogStack } from '@log-message/stack';
import { watch } from './watch.js';

/** The messages since `recordLogs`. Its queries are a store's, but what they remove leaves only the recording. */
export interface Recording extends Pick<MessageStore, 'retrieve' | 'first' | 'final' | 'count' | 'flush'> {
  /** Records no more. What it has can still be queried. */
  stop(): void;
  [Symbol.dispose](): void;
}

/** Records every message of a store's stack, or of a `LogStack`, from now on. By default that of the shared stack. */
export function recordLogs(
  source: MessageStore | LogStack = new MessageStore({ private: false }),
): Recording {
  let items: Item[] = [];
  const stop = watch(source, 'recordLogs', (item, isNumbered) => {
    // A subscriber that stores is heard before the message that it answers.
    const at = isNumbered ? items.findLastIndex((each) => each.id < item.id) + 1 : items.length;
    items.splice(at, 0, item);
  });

  function select(given: Query | number = {}, change: Query = {}): Item[] {
    const asked = typeof given === 'number' ? { amount: given } : given;
    const matches = createMatcher(asked);
    const { amount = Infinity, chrono = false, remove = false } = { ...asked, ...change };
    const found = (chrono ? items : items.toReversed()).filter(matches).slice(0, amount);
    const removed = new Set(remove ? found : []);
    items = items.filter((item) => !removed.has(item));
    return found;
  }

  const fromEnd = (chrono: boolean): MessageStore['first'] =>
    ((query?: Query | number) =>
      typeof query === 'number' || query?.amount !== undefined
        ? select(query, { chrono })
        : select(query, { chrono, amount: 1 })[0]) as MessageStore['first'];

  return {
    retrieve: (query) => select(query),
    first: fromEnd(true),
    final: fromEnd(false),
    count: (query) => select(query, { remove: false }).length,
    flush: () => items.splice(0),
    stop,
    [Symbol.dispose]: stop,
  };
}
