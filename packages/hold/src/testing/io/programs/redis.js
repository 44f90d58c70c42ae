import { once } from 'node:events';

/** For both drivers, whose commands have the same names. */
export async function open({ require, driver, url, store }) {
  const isIoredis = driver.startsWith('ioredis');
  const redis = isIoredis
    ? new (require(driver))(url)
    : await require(driver).createClient({ url }).connect();
  await redis.set('word', 'secret');
  const scenarios = {
    reply: async () => [await redis.get('word'), store()],
    error: () => redis.incr('word'),
    transaction: () => redis.multi().get('word').incr('word').exec().then(JSON.stringify),
    async ignored() {
      void redis.incr('word');
      await once(process, 'unhandledRejection');
    },
    callback: () =>
      isIoredis && new Promise((done) => redis.get('word', (...args) => done([...args, store()]))),
  };
  return { scenarios, close: () => redis.quit() };
}
