// The program that both twins run. It knows nothing of hold.
import { once } from 'node:events';
import { ENDINGS } from '../tables/endings.js';
import { FRAMEWORKS } from '../tables/frameworks.js';
import { LIBRARIES } from '../tables/libraries.js';
import { ask } from './ask.js';
import { handle } from './handle.js';
import { observe } from './observe.js';
import { ownStore } from './own-store.js';

const plan = JSON.parse(process.argv[2]);
process.chdir(process.argv[3]);
// Any wrapper shows in the frames below the first.
Error.stackTraceLimit = 1;

const library = LIBRARIES[plan.library];
const setUp = library.setUps[plan.setUp];
const exported = await library.load();
const logger = setUp.make(exported);
const service = { library, exported, setUp, logger, middleware: await setUp.middleware?.(logger, exported) };

let onRequest, store;
const server = await FRAMEWORKS[plan.framework](
  (req, res) => onRequest(req, res),
  await setUp.forFramework?.(logger),
);
// The store is around the framework too, as with a first middleware.
const [listener] = server.listeners('request');
server.off('request', listener).on('request', (req, res) => ownStore.run(store, listener, req, res));
await once(server.listen(0, '127.0.0.1'), 'listening');
library.call(logger, 'debug', 'listening');
library.call(logger, setUp.levels?.info ?? 'info', 'serving');

// One at a time, so that the order of lines is the same in every run.
for (const planned of plan.requests) {
  const { answer, leave } = ask(server, planned.id);
  const afterwards = [];
  store = { tenant: `tenant of ${planned.id}` };
  await new Promise((resolve) => {
    onRequest = (req, res) => {
      const closed = new Promise((done) => res.once('close', done));
      const status = handle(service, { ...planned, leave, closed, afterwards }, req, res);
      resolve(Promise.allSettled([status, closed]));
      return status;
    };
  });
  observe('responses', planned.id, await answer);
  // Frameworks put their last steps off to the next turn of the loop.
  await new Promise(setImmediate);
  for (const step of afterwards) step();
  observe('stores', planned.id, store);
}
server.close();

// By now every asynchronous write is done, so a crash cuts both twins at the same line.
process.once('beforeExit', () => setImmediate(ENDINGS[plan.ending].run));
