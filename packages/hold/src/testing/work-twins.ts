import { expect } from 'vitest';
import { runUnedited, SERVE } from './unedited.js';

const PRELUDE = `${SERVE}
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const logger = require('pino')({ base: null }, require('pino').destination({ sync: true }));
const own = new AsyncLocalStorage();
const see = (...saw) => logger.info({ saw });
const until = async (isDone) => { while (!(await isDone())) await pause(); };
process.on('unhandledRejection', (error) => see('unhandled', error.message));
`;

/** Runs a module with and without the flag, and expects it to `see` the same. Returns what else the flagged one wrote. */
export function expectWorkTwins(source: string) {
  const plain = runUnedited(PRELUDE + source, { main: 'app.mjs', flags: [] });
  const flagged = runUnedited(PRELUDE + source, { main: 'app.mjs' });
  const seenBy = ({ records }: typeof plain) => records.filter(({ saw }) => saw).map(({ saw }) => saw);
  expect(plain.status, plain.stderr).toBe(0);
  expect(flagged.status, flagged.stderr).toBe(0);
  expect(seenBy(plain)).not.toEqual([]);
  expect(seenBy(flagged)).toEqual(seenBy(plain));
  expect(flagged.stderr).not.toContain('LOG_');
  const records = flagged.records.filter(({ saw }) => !saw);
  return {
    saw: seenBy(flagged),
    released: records.filter(({ level }) => level === 20),
    summaries: records.filter(({ level }) => level > 20),
  };
}
