import module from 'node:module';
import { expect, test } from 'vitest';
import { expectWorkTwins } from '../testing/work-twins.js';

const YEARLY = '0 0 1 1 *';
const cron = (name: string) => `
  const job = new (require('${name}').CronJob)('${YEARLY}', tick);
  job.errorHandler = (error) => see('handled', error.message);
  const fire = () => job.fireOnTick();`;
const nodeCron4 = (library: string) => `
  const task = ${library}.createTask('${YEARLY}', tick);
  const fire = () => task.execute().then((result) => see(result), (error) => see('handled', error.message));`;
const SCHEDULERS = {
  'cron 3': cron('cron-3'),
  'cron 4': cron('cron'),
  'node-cron 3': `
    const task = require('node-cron-3').schedule('${YEARLY}', tick, { scheduled: false });
    task.on('task-done', (result) => see(typeof result));
    const fire = () => task.now();`,
  'node-cron 4': nodeCron4(`require('node-cron')`),
  ...('registerHooks' in module && { 'node-cron 4 as a module': nodeCron4(`(await import('node-cron'))`) }),
};

test.each(Object.entries(SCHEDULERS))('a tick of %s that throws or rejects is a story', (_, scheduler) => {
  const { released, summaries } = expectWorkTwins(`
    const ticks = {
      works: () => 7,
      throws() { throw new Error('thrown'); },
      async resolves() {},
      async rejects() { await null; throw new Error('rejected'); },
    };
    function tick(...args) {
      logger.debug(own.getStore());
      see(own.getStore(), args.length, this?.constructor.name);
      return ticks[own.getStore()]();
    }
    ${scheduler}
    for (const name of Object.keys(ticks)) {
      await own.run(name, fire);
      await new Promise(setImmediate);
    }`);
  expect(released.map(({ job, msg }) => `${job}: ${msg}`)).toEqual([
    `${YEARLY}: throws`,
    `${YEARLY}: rejects`,
  ]);
  expect(summaries.map(({ err }) => err.message)).toEqual(['thrown', 'rejected']);
});

test('a timed tick takes nothing from the request that scheduled it', () => {
  const { released } = expectWorkTwins(`
    await serve((req, res) => {
      logger.debug('of the request');
      const task = require('node-cron').schedule('* * * * * *', () => {
        task.destroy();
        see('ticked');
        res.end();
        logger.debug('of the tick');
        throw new Error('thrown');
      });
    }, '/maker');`);
  expect(released.map(({ msg }) => msg)).toEqual(['of the tick']);
});

test('a lazy query that a tick returns is not started', () => {
  const { saw } = expectWorkTwins(`
    const tick = () => ({ then: () => see('started') });
    ${cron('cron-3')}
    await fire();
    see('fired');`);
  expect(saw).toEqual([['fired']]);
});

test("a tick fails although Nest's scheduler catches its error", () => {
  const { summaries } = expectWorkTwins(`
    const { Module } = require('@nestjs/common');
    const { Cron, ScheduleModule, SchedulerRegistry } = require('@nestjs/schedule');
    class Tasks { async tick() { see(this instanceof Tasks); throw new Error('rejected'); } }
    Cron('${YEARLY}', { name: 'yearly' })(Tasks.prototype, 'tick', Object.getOwnPropertyDescriptor(Tasks.prototype, 'tick'));
    class App {}
    Module({ imports: [ScheduleModule.forRoot()], providers: [Tasks] })(App);
    const nestLogger = { log() {}, warn() {}, error: (error) => see('caught', error.message) };
    const app = await require('@nestjs/core').NestFactory.createApplicationContext(App, { logger: nestLogger });
    await app.get(SchedulerRegistry).getCronJob('yearly').fireOnTick();
    await app.close();`);
  expect(summaries.map(({ err }) => err.message)).toEqual(['rejected']);
});
