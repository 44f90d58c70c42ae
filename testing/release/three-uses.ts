import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folder, ROOT } from '../sandbox.js';
import { run } from './consumer.js';

const DOCS = ['README.md', 'docs/install.md'].map((page) => readFileSync(join(ROOT, page), 'utf8')).join('');
export const commandWith = (words) =>
  DOCS.split('\n')
    .find((line) => /^np[mx] /.test(line) && line.includes(words))
    .replace(/ +#.*/, '');

const SCRIPT = `import { debug, dumpOnFailure } from 'OURS/simple'; dumpOnFailure(); debug('read 3 files'); process.exitCode = 1;`;
const SERVICE = `const express = require('express'), pino = require('pino');
  const { createHold, holdPino, httpScope } = require('OURS/hold');
  const log = createHold(), logger = pino({ level: 'debug' }, holdPino(log)), app = express();
  app.use(httpScope(log));
  app.get('/:status', (req, res) => (logger.debug('step ' + req.params.status), res.sendStatus(Number(req.params.status))));
  const server = app.listen(0, '127.0.0.1', async () => {
    for (const status of [200, 500]) await fetch('http://127.0.0.1:' + server.address().port + '/' + status);
    server.close();
  });`;
const TEST = `const { debug } = require('OURS/simple'), { logMatchers, recordLogs } = require('OURS/testing');
  expect.extend(logMatchers);
  test('logs', () => { const logs = recordLogs(); debug('quiet'); expect(logs).toHaveLogged({ message: 'quiet' }); });`;

export const newProject = () => folder({ 'package.json': '{}' });

export function expectThreeUses(dir, ours) {
  for (const [name, code] of Object.entries({
    'script.mjs': SCRIPT,
    'service.js': SERVICE,
    'a.test.js': TEST,
  }))
    writeFileSync(join(dir, name), code.replaceAll('OURS', ours));
  expect(spawnSync('node', ['script.mjs'], { cwd: dir, encoding: 'utf8' }).stderr).toContain('read 3 files');
  expect(run(dir, 'node', 'service.js').match(/step \d+/g)).toEqual(['step 500']);
  run(dir, join(dir, 'node_modules/.bin/jest'));
}
