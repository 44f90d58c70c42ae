import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs the import on a file that the warehouse refuses, and shows what cron would mail. */
export function tourOfTheScript(): void {
  const script = join(import.meta.dirname, 'import-stock.js');
  const { stderr, status } = spawnSync(process.execPath, ['--enable-source-maps', script], {
    encoding: 'utf8',
  });
  console.log(`Ran an import script, which ended with code ${status} and wrote:`);
  console.log(stderr.replace(/^(?=.)/gm, '  '));
}
