import { once } from 'node:events';

export async function open({ require, driver, config, store }) {
  const pg = require(driver);
  const [Cursor, QueryStream] = [require('pg-cursor'), require('pg-query-stream')];
  const pool = new pg.Pool({ ...config, max: 1 });
  const client = new pg.Client(config);
  await client.connect();
  const answer = (resolve) => (error, result) => resolve([error?.message, result?.rows, store()]);
  const scenarios = {
    promise: async () => [(await pool.query('select $1::int as n', [1])).rows, store()],
    callback: () => new Promise((resolve) => pool.query('select 1 as n', answer(resolve))),
    config: () =>
      new Promise((resolve) => client.query({ text: 'select 1 as n', callback: answer(resolve) })),
    error: () => client.query("select 'abc'::int"),
    nothing: async () => client.query(null),
    async unhandled() {
      void client.query('select * from missing');
      await once(process, 'unhandledRejection');
    },
    events: async () => (await once(client.query(new pg.Query('select 1 as n')), 'end'))[0].rows,
    async cursor(see) {
      const cursor = client.query(new Cursor('select generate_series(1, 5) as n'));
      see(await cursor.read(2));
      await cursor.close();
    },
    stream: () => client.query(new QueryStream('select generate_series(1, 5) as n')).toArray(),
  };
  return { scenarios, close: () => Promise.all([pool.end(), client.end()]) };
}
