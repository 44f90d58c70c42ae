import { configure, MessageStore } from '@log-message/core';
import { openJournal } from '@log-message/journal';
import { RedisStore } from '@log-message/redis';
import { error as printError, withOutput } from '@log-message/simple';
import { LogStack } from '@log-message/stack';
import axios from 'axios';
import bunyan from 'bunyan';
import fc from 'fast-check';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, createServer } from 'node:http';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import { startRedis } from '../../../testing/redis-server.js';
import { afterTest, folder, hasTool } from '../../../testing/sandbox.js';
import { forwardTo, toBunyan, toPino } from './index.js';
import { lineStream, REAL_LOGGERS } from './testing/real-loggers.js';

const SECRET = 'hunter2';
const everything = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
const failure = (make, key, value) => Object.assign(make('e'), { [key]: value });

/** Each puts a value under a name, and gives the steps of the path to it. */
const HOLDERS = [
  (key, value) => [{ other: 1, [key]: value }, key],
  (key, value) => [Object.assign(Object.create(null), { [key]: value }), key],
  (key, value) => [Object.assign(new (class Entity {})(), { [key]: value }), key],
  (key, value) => [
    new (class {
      inner = { kept: value };
      toJSON() {
        return { [key]: value };
      }
    })(),
    key,
  ],
  (key, value) => [{ toJSON: () => ({ [key]: value }) }, key],
  (key, value) => [new Map([[key, value]]), key],
  (key, value) => [
    new Map([
      [1, 2],
      [key, value],
    ]),
    key,
  ],
  (key, value) => [[0, { [key]: value }], '1', key],
  (key, value) => [new Set([{ [key]: value }]), '*', key],
  (key, value) => [failure(TypeError, key, value), key],
  (key, value) => [failure(runInNewContext('Error'), key, value), key],
  (key, value) => [Object.assign(new Error('e'), { toJSON: () => ({ [key]: value }) }), key],
  (key, value) => [new Error('e', { cause: { [key]: value } }), 'cause', key],
  (key, value) => [new AggregateError([failure(Error, key, value)], 'e'), 'errors', '*', key],
];
const LEAVES = [
  ...HOLDERS,
  (key, value) => [new Headers({ [key]: value }), key],
  (key, value) => [new URLSearchParams({ [key]: value }), key],
];

const planted = fc
  .tuple(
    fc.constantFrom(...LEAVES),
    fc.array(fc.constantFrom(...HOLDERS), { maxLength: 4 }),
    fc.constantFrom('exact', '**.api_token', '**.*_TOKEN'),
    fc.anything({ withMap: true, withSet: true, withDate: true, withBigInt: true, maxDepth: 2 }),
    fc.boolean(),
  )
  .map(([leaf, holders, pattern, noise, snapshot]) => {
    const [value, ...steps] = holders.reduce(
      ([inner, ...rest], hold) => [...hold('Part', inner), ...rest],
      leaf('Api_Token', SECRET),
    );
    const path = pattern === 'exact' ? ['err', ...steps].join('.').toLowerCase() : pattern;
    return { value, noise, options: { redact: [path], snapshot } };
  });

it.skipIf(!hasTool('redis-server'))('no way out shows a secret, wherever it is planted', async () => {
  const redis = await startRedis();
  const remote = await RedisStore.connect(redis.url);
  afterTest(() => remote.close());
  const file = join(folder(), 'log.jsonl');
  const loggers = Object.values(REAL_LOGGERS).map((create) => create('trace'));

  for (const { value, noise, options } of fc.sample(planted, { seed: 1, numRuns: 300 })) {
    const input = { message: 'm', data: { noise, err: value }, error: value };
    expect(JSON.stringify(new MessageStore({ private: true }).store(input))).toContain(SECRET);

    const store = new MessageStore({ private: true, ...options });
    for (const { target } of loggers) {
      store.subscribe(forwardTo(target));
      const log = new LogStack(target, options);
      log.debug('m', input.data);
      log.child({ err: value }).debug('m');
      expect(log.throw()).toBe(2);
    }
    const journal = openJournal(store, file);
    remote.mirror(store);
    const item = store.store(input);
    journal.close();
    let terminal = '';
    const undo = configure(options);
    withOutput({ error: { write: (text) => (terminal += text) } }, () => printError(value));
    undo();
    expect(JSON.stringify(item)).toContain('[Redacted]');
    expect(JSON.stringify(item) + everything(item) + terminal).not.toContain(SECRET);
  }

  const outputs = [
    readFileSync(file, 'utf8'),
    everything(await remote.retrieve()),
    ...loggers.map(({ records }) => everything(records())),
  ];
  for (const output of outputs)
    expect([output.includes('[Redacted]'), output.includes(SECRET)]).toEqual([true, false]);
});

it.each(Object.keys(REAL_LOGGERS))(
  'an error of axios reaches %s small, with nothing of other calls',
  async (name) => {
    const server = createServer((req, res) => req.url === '/slow' || res.writeHead(502).end()).listen(
      0,
      '127.0.0.1',
    );
    await once(server, 'listening');
    const httpAgent = new Agent({ keepAlive: true });
    afterTest(() => (httpAgent.destroy(), server.close()));
    const client = axios.create({
      baseURL: `http://127.0.0.1:${server.address().port}`,
      httpAgent,
      proxy: false,
    });
    client.get('/slow', { headers: { authorization: SECRET } }).catch(() => {});
    const err = await client.get('/bad').catch((error) => error);

    const { target, records } = REAL_LOGGERS[name]('trace');
    new LogStack(target, { throwOn: 'error' }).error(err);
    const text = everything(records());
    expect(records()[0].fields.err).toMatchObject({ status: 502, message: err.message });
    expect([text.length < 8000, text.includes(SECRET)]).toEqual([true, false]);
  },
);

describe('toPino masks all that the logger would', () => {
  const user = { id: 7, password: SECRET };
  const withoutPassword = ({ password, ...rest }) => rest;
  const err = failure(Error, 'password', SECRET);
  const written = (options, use) => {
    const { stream, lines } = lineStream();
    use(toPino(pino(options, stream).child({ user: 'bound' })));
    expect(lines.join()).not.toContain(SECRET);
    return JSON.parse(lines[0]);
  };

  it.each([
    ['redact', { redact: ['user.password'] }],
    ['a wildcard', { redact: ['*.password'] }],
    ['remove', { redact: { paths: ['user.password'], remove: true } }],
    ['a serializer', { serializers: { user: (given) => (given.id ? withoutPassword(given) : given) } }],
    ['a formatter', { formatters: { log: (fields) => ({ ...fields, user: withoutPassword(fields.user) }) } }],
  ])('in a field that is also a binding, by %s', (_, options) => {
    expect(written(options, (target) => target('info', 'm', { user }, 0))).toMatchObject({
      user: 'bound',
      _user: { id: 7 },
    });
  });

  it('in every other field that is renamed or moved', () => {
    written({ redact: ['socket.password', 'hostname', 'err.password', 'password'] }, (target) => {
      const data = { socket: user, hostname: SECRET, err: user, args: [user] };
      forwardTo(target)(new MessageStore({ private: true }).store({ message: 'm', data, error: err }));
    });
  });

  it.each([[['error.password']], [['err.password']], [['err.password', 'error.code']]])(
    'under its errorKey, by %s',
    (redact) => {
      const record = written({ errorKey: 'error', redact }, (target) =>
        new LogStack(target, { throwOn: 'error' }).error(err),
      );
      expect([record.err, record.error]).toMatchObject([
        undefined,
        { type: 'Error', password: '[Redacted]' },
      ]);
    },
  );
});

it('toBunyan gives a renamed field to its serializer', () => {
  const { stream, parsed } = lineStream();
  const logger = bunyan.createLogger({ name: 'app', stream, serializers: { src: ({ id }) => id } });
  toBunyan(logger)('info', 'm', { src: { id: 7, password: SECRET } }, 0);
  expect(parsed()).toMatchObject([{ _src: 7 }]);
});
