import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  hasMariadb,
  hasPostgres,
  startMariadb,
  startPostgres,
} from '../../../../testing/database-servers.js';
import { freePort } from '../../../../testing/redis-server.js';
import { afterTest, folder, runScript } from '../../../../testing/sandbox.js';
import { recordingIo } from '../testing/io/recording.js';
import { expectIoTwins } from '../testing/io/twins.js';

const require = createRequire(import.meta.url);
const texts = (lines) => lines.map(({ text }) => text).filter((text) => !text.startsWith('waiting'));

/** Each of many overlapping scopes asks for a column of its own. Gives the lines that are in another's story, or missing. */
async function strays(ask, length = 1000) {
  const { storyOf } = recordingIo();
  const stories = await Promise.all(
    Array.from({ length }, (_, n) => storyOf(() => ask(`select 1 as c${n}`))),
  );
  return stories.map(texts).filter((story, n) => [...new Set(story)].join() !== `select ? as c${n}`);
}

/** Runs `setUp`, which defines `pool`, and only then `holdIo`. Prints the story of one query. */
function storyAfter(setUp, options = '{}') {
  return runScript(`
    import { createRequire } from 'node:module';
    import { holdIo, LogStack } from '@log-message/hold';
    const require = createRequire(${JSON.stringify(import.meta.url)});
    ${setUp}
    const log = new LogStack((level, text) => text.startsWith('waiting') || console.log(text));
    holdIo(log, ${options});
    await log.scope(async () => {
      await pool.query('select 1');
      log.release();
    });
    await pool.end();`);
}

const DATABASES = [
  {
    name: 'pg',
    isInstalled: hasPostgres(),
    start: startPostgres,
    instrumentation: ['@opentelemetry/instrumentation-pg', 'PgInstrumentation'],
    pool: (driver, config) => new driver.Pool({ ...config, max: 1 }),
    promises: (pool) => pool,
    take: (pool) => pool.connect(),
    connect: (driver, config) => new (require(driver).Client)(config).connect(),
    error: '22P02: invalid input syntax for type integer: ?',
    streamed: 5,
  },
  {
    name: 'mysql2',
    isInstalled: hasMariadb(),
    start: startMariadb,
    instrumentation: ['@opentelemetry/instrumentation-mysql2', 'MySQL2Instrumentation'],
    pool: (driver, config) => driver.createPool({ ...config, connectionLimit: 1 }),
    promises: (pool) => pool.promise(),
    take: (pool) => pool.promise().getConnection(),
    connect: (driver, config) => require(`${driver}/promise`).createConnection(config),
    error: "ER_NO_SUCH_TABLE: Table 'test.missing' doesn't exist",
    streamed: 2,
  },
];

for (const { name, promises, take, instrumentation, ...database } of DATABASES)
  describe.skipIf(!database.isInstalled)(name, () => {
    let config, stop;
    beforeAll(async () => void ({ config, stop } = await database.start()), 60_000);
    afterAll(() => stop?.());

    describe.each([name, `${name}-oldest`])('as %s', (driver) => {
      function poolOfOne(more = {}) {
        const pool = database.pool(require(driver), { ...config, ...more });
        afterTest(() => promises(pool).end());
        return pool;
      }

      test('no query of a promise is in the wrong story', async () => {
        const pool = promises(poolOfOne());
        expect(await strays((sql) => pool.query(sql))).toEqual([]);
      });

      test('no query that a callback starts is in the wrong story', async () => {
        const pool = poolOfOne();
        const ask = (sql) => new Promise((done) => pool.query(sql, () => pool.query(sql, done)));
        expect(await strays(ask)).toEqual([]);
      });

      test('a run of like queries is counted', async () => {
        const pool = promises(poolOfOne());
        const lines = await recordingIo().storyOf(async () => {
          for (let n = 0; n < 20; n++) await pool.query(`select ${n}`);
        });
        expect(lines.at(-1)).toMatchObject({ text: 'select ?', count: 20, rows: 20 });
      });

      test('a wait for a connection is pending', async () => {
        const pool = poolOfOne();
        const taken = await take(pool);
        let waiting;
        const lines = await recordingIo().storyOf(() => void (waiting = promises(pool).query('select 1')));
        taken.release();
        await waiting;
        expect(lines[0]).toMatchObject({ text: `waiting for a ${name} connection`, pending: true });
      });

      test.each(['pool', 'client'])('a failure of a %s to connect is one line', async (kind) => {
        const closed = { ...config, port: await freePort() };
        const connect = () => (kind === 'pool' ? take(poolOfOne(closed)) : database.connect(driver, closed));
        const lines = await recordingIo().storyOf(() => connect().catch(() => {}));
        expect(lines).toMatchObject([{ error: expect.stringContaining('ECONNREFUSED') }]);
      });

      test('the program sees no difference', async () => {
        const stories = await expectIoTwins(name, { driver, config });
        expect(stories.error.at(-1)).toMatchObject({ error: database.error });
        expect(stories.stream.at(-1)).toMatchObject({ rows: database.streamed });
      });
    });

    test('the program sees no difference beside OpenTelemetry', async () => {
      const stories = await expectIoTwins(name, { driver: name, config, instrumentation });
      expect(stories.callback.at(-1)).toMatchObject({ text: 'select ? as n', rows: 1 });
    });

    const makePool = () =>
      name === 'pg'
        ? `const pool = new driver.Pool(${JSON.stringify(config)});`
        : `const pool = driver.createPool(${JSON.stringify(config)}).promise();`;

    async function bundled() {
      const file = join(folder(), 'bundle.cjs');
      const output = { file, format: 'cjs' } as const;
      await build({ input: require.resolve(name), platform: 'node', logLevel: 'silent', output });
      return `const driver = require(${JSON.stringify(file)}); ${makePool()}`;
    }

    test('a driver that OpenTelemetry has patched first is recorded', () => {
      const { stdout } = storyAfter(`
        new (require('${instrumentation[0]}').${instrumentation[1]})();
        const driver = require('${name}'); ${makePool()}`);
      expect(stdout).toBe('select ?\n');
    });

    if (name === 'mysql2') {
      test('a bundled copy gives a warning', async () => {
        expect(storyAfter(await bundled()).stderr).toContain('LOG_NOTHING_HELD');
      });

      test('the queries of Sequelize are in their own stories', async () => {
        const { Sequelize } = require('sequelize');
        const orm = new Sequelize({
          ...config,
          username: config.user,
          dialect: 'mysql',
          logging: false,
          pool: { max: 1 },
        });
        afterTest(() => orm.close());
        await orm.authenticate();
        expect(await strays((sql) => orm.query(sql), 100)).toEqual([]);
      });
      return;
    }

    test('the queries of knex are in their own stories', async () => {
      const knex = require('knex')({ client: 'pg', connection: config, pool: { min: 0, max: 1 } });
      afterTest(() => knex.destroy());
      expect(await strays(async (sql) => await knex.raw(sql), 100)).toEqual([]);
    });

    test('the queries of TypeORM are in their own stories', async () => {
      const { DataSource } = require('typeorm');
      const orm = await new DataSource({
        ...config,
        username: config.user,
        type: 'postgres',
        poolSize: 1,
      }).initialize();
      afterTest(() => orm.destroy());
      expect(await strays((sql) => orm.query(sql), 100)).toEqual([]);
    });

    test('a bundled copy is recorded when it is handed over', async () => {
      expect(storyAfter(await bundled(), '{ pg: driver }').stdout).toBe('select ?\n');
    });

    test('a module that is handed over records each query once', async () => {
      const pg = require('pg');
      const pool = database.pool(pg, config);
      afterTest(() => pool.end());
      const lines = await recordingIo({ pg }).storyOf(() => pool.query('select 1'));
      expect(lines.at(-1)).not.toHaveProperty('count');
    });
  });

test('a module that is not pg is refused', () => {
  expect(() => recordingIo({ pg: {} })).toThrow(expect.objectContaining({ code: 'ERR_LOG_OPTION' }));
});
