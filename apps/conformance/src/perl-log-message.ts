import { MessageStore, type Item, type Query } from '@log-message/core';
import { askPerl } from './ask-perl.js';
import type { Check } from './check.js';
import { seededRandom, type Random } from './seeded-random.js';

interface Operation {
  method: 'store' | 'retrieve' | 'first' | 'final' | 'flush' | 'removeFinal';
  args: {
    tag?: string;
    level?: string;
    message?: string;
    amount?: number;
    chrono?: boolean;
    remove?: boolean;
  };
}

interface Run {
  options: { tag: string; remove: boolean; chrono: boolean };
  operations: Operation[];
}

// The departures listed in docs/from-perl.md are kept out: criteria are regexes, the order is always
// named, amount is never 0, every level is known, and ids are not compared.
function randomOperation(random: Random, serial: number): Operation {
  const maybe = <Value>(values: Value[]): Value | undefined =>
    random.below(2) ? random.pick(values) : undefined;
  const method = random.pick<Operation['method']>([
    ...Array(30).fill('store'),
    ...Array(4).fill('retrieve'),
    'first',
    'first',
    'final',
    'final',
    'removeFinal',
  ]);
  if (random.below(300) === 0) return { method: 'flush', args: {} };
  if (method === 'store') {
    const message = `${random.pick(['open', 'close', 'Retry', 'größe'])} ${serial}`;
    return {
      method,
      args: { message, tag: maybe(['DB', 'DB2', 'net', 'NET']), level: maybe(['log', 'msg', 'debug']) },
    };
  }
  const criteria = {
    tag: maybe(['DB', '^DB$', 'net|NONE', '2']),
    level: maybe(['log', 'g$', '^d']),
    message: maybe(['^open', '[05]$', 'ö', 'retry']),
  };
  const amount = method === 'retrieve' ? maybe([1, 2, 7]) : random.pick([1, 3]);
  return {
    method,
    args: {
      ...criteria,
      amount,
      chrono: method === 'retrieve' ? maybe([true, false]) : undefined,
      remove: maybe([true, false, false]),
    },
  };
}

function perform(store: MessageStore, { method, args }: Operation): Item[] {
  if (method === 'store') return [store.store({ ...args, message: args.message! })!];
  if (method === 'flush') return store.flush();
  if (method === 'removeFinal')
    return store.final({ amount: 1, remove: false }).filter((item) => item.remove());
  const query: Query = { ...args };
  for (const field of ['tag', 'level', 'message'] as const)
    if (args[field]) query[field] = new RegExp(args[field]);
  return store[method](query) as Item[];
}

export const perlLogMessage: Check = (_shared, tally) => {
  const runs = Array.from({ length: 40 }, (_, index): Run => {
    const random = seededRandom(index + 1);
    const options = {
      tag: random.pick(['NONE', 'APP']),
      remove: random.below(4) === 0,
      chrono: random.below(2) === 0,
    };
    return {
      options,
      operations: Array.from({ length: 400 }, (_, serial) => randomOperation(random, serial)),
    };
  });
  const answers = askPerl<string[][][]>('log-message.pl', runs);
  runs.forEach(({ options, operations }, run) => {
    const store = new MessageStore({ private: true, ...options });
    operations.forEach((operation, step) => {
      const ours = perform(store, operation).map((item) => `${item.tag}|${item.level}|${item.message}`);
      tally.same(`seed ${run + 1}, step ${step}: ${JSON.stringify(operation)}`, ours, answers[run]![step]);
    });
  });
};
