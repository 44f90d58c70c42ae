import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';

const REGISTER = join(import.meta.dirname, '../../../dist/register.js');

async function run(program: string, settings: object, flags: string[]) {
  const args = [...flags, join(import.meta.dirname, 'main.js'), program, JSON.stringify(settings)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, {
    timeout: 50_000,
    maxBuffer: 1 << 26,
  });
  const records = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return {
    records,
    stderr: stderr.replace(/\(node:\d+\)/g, ''),
    saw: records.flatMap(({ saw }) => saw ?? []),
  };
}

/**
 * Runs a file of `programs/` with and without the flag, and expects it to see the same. That file's `open(settings)` gives
 * `{ scenarios, close }`. `settings.instrumentation` names a package and a class of OpenTelemetry's to run beside us.
 * Returns the operations of each scenario's story, by its name with hyphens.
 */
export async function expectIoTwins(program: string, settings: object = {}) {
  const plain = await run(program, settings, []);
  const flagged = await run(program, settings, ['--import', REGISTER]);
  expect(plain.saw).not.toEqual([]);
  expect(flagged.saw).toEqual(plain.saw);
  expect(flagged.stderr).toBe(plain.stderr);
  const stories: Record<string, object[]> = {};
  for (const { io, msg, requestId } of flagged.records)
    if (io) (stories[requestId] ??= []).push({ text: msg, ...io });
  return stories;
}
