import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { observe } from '../program/observe.js';
import { ownStore } from '../program/own-store.js';

class Basket {
  items = ['apple'];
  get size() {
    return this.items.length;
  }
}

const logsWith = (makeData) => ({
  run({ log }) {
    for (const level of ['debug', 'info', 'warn']) log(level, `data at ${level}`, makeData());
  },
});

/** `call` is `log` for a line that a story may lack, as these values can't be written. */
const debugsWith = (makeData) => ({
  alone: true,
  run({ call, id }) {
    try {
      call('debug', 'unwritable', makeData());
    } catch (error) {
      observe('throws', id, error.message);
    }
  },
});

function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/**
 * What a handler does. With `fails`, its request fails whatever the status. A row that is `alone` could end the
 * process and hide all else, so it gets a program of its own for each library. One that `isLate` logs
 * after the response.
 */
export const ACTIONS = {
  'logs plain data': logsWith(() => ({ user: { name: 'Ada', password: 'made-up' }, prices: [1, null] })),
  'logs an error': logsWith(() => Object.assign(new TypeError('bad size'), { code: 'E_SIZE' })),
  'logs an error in a field': logsWith(() => ({ err: new Error('no stock', { cause: 'sold' }) })),
  'logs a Buffer': logsWith(() => ({ body: Buffer.from('pear') })),
  'logs an instance': logsWith(() => new Basket()),
  'logs a cycle': logsWith(() => {
    const order = { lines: [] };
    order.lines.push({ order });
    return { order };
  }),
  'logs at error': {
    fails: true,
    run({ log }) {
      log('error', 'payment refused', { attempt: 2 });
      log('debug', 'after the error');
    },
  },
  'logs at trace': { run: ({ log }) => log('trace', 'small step') },
  'asks whether debug is on': { run: ({ log, isDebugOn }) => isDebugOn() && log('debug', 'costly') },
  'logs after the response': {
    isLate: true,
    run: ({ log, afterwards }) => afterwards.push(AsyncResource.bind(() => log('info', 'sent the mail'))),
  },
  'reads its own store in events': {
    async run({ id, req, res }) {
      const listen = (name, emitter, events) => {
        for (const event of events)
          emitter.on(event, () => observe('events', `${id} ${name} ${event}`, ownStore.getStore()?.tenant));
      };
      listen('req', req, ['data', 'end', 'close']);
      listen('res', res, ['finish', 'close']);
      await once(req, 'end');
    },
  },
  'debugs a revoked proxy': debugsWith(revokedProxy),
  'debugs a revoked proxy in a field': debugsWith(() => ({ draft: revokedProxy() })),
  'debugs a getter that rejects': debugsWith(() => ({
    order: {
      get owner() {
        return Promise.reject(new Error('not loaded'));
      },
    },
  })),
};
