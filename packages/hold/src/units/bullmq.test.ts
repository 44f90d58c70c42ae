import { describe, expect, test } from 'vitest';
import { startRedis } from '../../../../testing/redis-server.js';
import { hasTool } from '../../../../testing/sandbox.js';
import { expectWorkTwins } from '../testing/work-twins.js';

describe.skipIf(!hasTool('redis-server')).each(['bullmq-5', 'bullmq'])('%s', (name) => {
  test('each failed attempt is a story, and signals and polling are in none', async () => {
    const { port } = await startRedis();
    const { released, summaries } = expectWorkTwins(`
      const { Queue, Worker, DelayedError, WaitingError } = require('${name}');
      const connection = { host: '127.0.0.1', port: ${port} };
      class Later extends DelayedError {}
      const signals = {
        async delays(job, token) { await job.moveToDelayed(Date.now(), token); throw new Later(); },
        async waits(job, token) { await job.moveToWait(token); throw new WaitingError(); },
        async limits() { await queue.rateLimit(1); throw Worker.RateLimitError(); },
      };
      async function work(job, token) {
        logger.debug('in ' + job.name);
        see(job.name, job.attemptsMade, own.getStore());
        if (job.name === 'fails') throw new Error('no mailbox');
        const signal = signals[job.name];
        delete signals[job.name];
        await signal?.(job, token);
        return 'sent';
      }
      const queue = new Queue('mail', { connection });
      let worker, ended = 0;
      await serve(async (req, res) => {
        worker = own.run('maker', () => new Worker('mail', work, { connection }));
        worker.on('completed', (job, result) => { see(result); ended++; });
        worker.on('failed', (job, error) => { see(error.message); ended += job.attemptsMade - 1; });
        await new Promise((resolve) => worker.once('drained', resolve));
        res.writeHead(500).end();
      }, '/maker');
      for (const [index, name] of ['works', 'fails', 'delays', 'waits', 'limits'].entries()) {
        await queue.add(name, {}, { attempts: 2 });
        await until(() => ended > index);
      }
      await worker.close();
      await queue.close();`);
    const ofJobs = summaries.filter(({ job }) => job);
    expect(released.map(({ job, msg }) => `${job}: ${msg}`)).toEqual(Array(2).fill('mail/fails: in fails'));
    expect(ofJobs.map(({ err }) => err.message)).toEqual(['no mailbox', 'no mailbox']);
    expect(ofJobs[0].requestId).not.toBe(ofJobs[1].requestId);
  });

  test('a worker that has had no job is not taken for a script', async () => {
    const { port } = await startRedis();
    const { released } = expectWorkTwins(`
      const { Worker } = require('${name}');
      const worker = new Worker('mail', async () => {}, { connection: { host: '127.0.0.1', port: ${port} } });
      await new Promise((resolve) => worker.once('drained', resolve));
      see('drained');
      logger.error('unrelated');
      await worker.close(true);
      process.exit();`);
    expect(released).toEqual([]);
  });
});
