import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { median } from './measure.js';
import type { Goal, Suite } from './suite.js';
import { SUITES } from './suites/index.js';

const PROCESSES = 3;
const CONTENDER = join(import.meta.dirname, 'contender.js');

const shown = (figure: number): string =>
  Number(figure.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

/** Contenders take turns, so that a slow spell of the machine falls on all of them. */
async function measure(key: string, suite: Suite): Promise<Map<string, number>> {
  const dir = mkdtempSync(join(tmpdir(), 'log-message-bench-'));
  const cleanUp = await suite.prepare?.(dir);
  try {
    const runs = new Map(Object.keys(suite.contenders).map((name) => [name, [] as number[]]));
    for (let round = 0; round < (suite.processes ?? PROCESSES); round++) {
      for (const [name, figures] of runs) {
        const { stdout } = await promisify(execFile)(process.execPath, [
          '--expose-gc',
          CONTENDER,
          key,
          name,
          dir,
        ]);
        figures.push(Number(stdout));
      }
    }
    return new Map([...runs].map(([name, figures]) => [name, median(figures)]));
  } finally {
    await cleanUp?.();
    rmSync(dir, { recursive: true });
  }
}

function verdict({ of, to, atLeast, atMost }: Goal, figures: Map<string, number>): string {
  const value = figures.get(of)! / (to === undefined ? 1 : figures.get(to)!);
  const line = `${of}${to === undefined ? '' : ` / ${to}`} = ${shown(value)}`;
  if (atLeast === undefined && atMost === undefined) return line;
  const met = value >= (atLeast ?? 0) && value <= (atMost ?? Infinity);
  return `${line} (${atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`}: ${met ? 'met' : 'MISSED'})`;
}

const asked = process.argv.slice(2).filter((argument) => argument !== '--');
if (asked.some((key) => !Object.hasOwn(SUITES, key))) {
  console.error(`Usage: pnpm bench [SUITE...]\nThe suites: ${Object.keys(SUITES).join(', ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}; each figure is the median of several processes`,
);
for (const key of asked.length > 0 ? asked : Object.keys(SUITES)) {
  const suite = await SUITES[key]!();
  console.log(`\n${key}: ${suite.title}`);
  const missing = suite.needs?.filter((tool) => spawnSync(tool, ['--version']).error) ?? [];
  if (missing.length > 0) {
    console.log(`  skipped, as it needs ${missing.join(' and ')}`);
    continue;
  }
  const figures = await measure(key, suite);
  for (const [name, figure] of figures) console.log(`  ${shown(figure).padStart(9)} ${suite.unit}  ${name}`);
  for (const goal of suite.goals) console.log(`  → ${verdict(goal, figures)}`);
}
