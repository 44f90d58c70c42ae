import { once } from 'node:events';

export async function open({ require, driver, config, store }) {
  const mysql = require(driver);
  const pool = mysql.createPool({ ...config, connectionLimit: 1 });
  const connection = mysql.createConnection(config);
  await once(connection, 'connect');
  const answer = (resolve) => (error, rows) => resolve([error?.message, rows, store()]);
  const scenarios = {
    promise: async () => [(await pool.promise().query('select ? as n', [1]))[0], store()],
    callback: () => new Promise((resolve) => pool.query('select 1 as n', answer(resolve))),
    execute: () => new Promise((resolve) => pool.execute('select ? as n', ['a'], answer(resolve))),
    prepared: async () => (await (await connection.promise().prepare('select ? as n')).execute(['a']))[0],
    error: () => connection.promise().execute('select * from missing'),
    async unhandled() {
      void connection.promise().query('select * from missing');
      await once(process, 'unhandledRejection');
    },
    events: async () => (await once(connection.query('select * from missing'), 'error'))[0].message,
    async stream(see) {
      await once(pool.query('select 1 as n union select 2').stream().on('data', see), 'end');
    },
  };
  return { scenarios, close: () => Promise.all([pool.promise().end(), connection.promise().end()]) };
}
