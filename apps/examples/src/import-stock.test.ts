import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folder } from '../../../testing/sandbox.js';

const importStock = (...args) =>
  spawnSync('node', [join(import.meta.dirname, '../dist/import-stock.js'), ...args], { encoding: 'utf8' });

it('the import is silent when it works', () => {
  const file = join(folder({ 'a.csv': 'sku,count\r\nlamp,1\r\n' }), 'a.csv');
  expect(importStock(file)).toMatchObject({ stdout: '', stderr: '', status: 0 });
});

it('the import explains itself when the warehouse refuses it', () => {
  const { stderr, status } = importStock();
  const dump = stderr
    .slice(stderr.indexOf('[DUMP]'))
    .replace(/ \[\d{4}-[\d:.T-]+Z\]|^ +at .*\n| {"killed.*| Run on .*/gm, '')
    .replace(/[\d.]+ m?s\b/g, 'N ms')
    .replace(/Command failed: .*warehouse\.js/g, 'Command failed');
  expect(dump).toBe(`[DUMP] The script ended with exit code 1. Its history follows. Failed: upload.
[WARN] [read] no count, so 0 is taken {"sku":"bulb"}
[STEP] read: done in N ms, 5 messages
[STEP] upload: started
[DEBUG] [upload] uploading {"rows":4,"warehouse":"north"}
[ERROR] upload: failed after N ms: Command failed (exit code 2)
  Error: Command failed (exit code 2)
  stderr: cable: a count cannot be negative
[ERROR] the import failed: Command failed (exit code 2)
`);
  expect(status).toBe(1);
});
