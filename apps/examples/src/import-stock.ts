// A nightly import, as cron would run it: silent when it works, and with its history when it fails.
import { debug, dumpOnFailure, error, msg, step, warn } from '@log-message/simple';
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

interface Row {
  readonly sku: string;
  readonly count: number;
}

async function readRows(file: string): Promise<Row[]> {
  const [, ...lines] = (await readFile(file, 'utf8')).trim().split(/\r?\n/);
  return lines.map((line, index) => {
    const [sku = '', count = ''] = line.split(',');
    debug('read row %d', index + 1, { sku });
    if (count === '') warn('no count, so 0 is taken', { sku });
    return { sku, count: Number(count) };
  });
}

async function upload(rows: readonly Row[]): Promise<void> {
  debug('uploading', { rows: rows.length, warehouse: 'north' });
  const program = join(import.meta.dirname, 'warehouse.js');
  const running = promisify(execFile)(process.execPath, [program]);
  running.child.stdin!.end(JSON.stringify(rows));
  msg((await running).stdout.trim());
}

async function main(file: string): Promise<void> {
  const rows = await step('read', () => readRows(file));
  await step('upload', () => upload(rows));
}

dumpOnFailure({ signals: true, last: 100 });
main(process.argv[2] ?? join(import.meta.dirname, '../stock.csv')).catch((failure: unknown) => {
  error('the import failed', failure);
  process.exitCode = 1;
});
