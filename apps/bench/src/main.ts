import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './measure.js';
import { runRounds, type Round } from './rounds.js';
import type { Goal, Suite } from './suite.js';
import { SUITES } from './suites/index.js';

const shown = (figure: number): string =>
  Number(figure.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

async function measure(key: string, suite: Suite): Promise<Round[]> {
  const dir = mkdtempSync(join(tmpdir(), 'log-message-bench-'));
  const cleanUp = await suite.prepare?.(dir);
  try {
    return await runRounds(key, suite, dir);
  } finally {
    await cleanUp?.();
    rmSync(dir, { recursive: true });
  }
}

function verdict({ of, to, atLeast, atMost }: Goal, rounds: readonly Round[]): string {
  const value = median(rounds.map((round) => round.get(of)! / (to === undefined ? 1 : round.get(to)!)));
  const line = `${of}${to === undefined ? '' : ` / ${to}`} = ${shown(value)}`;
  if (atLeast === undefined && atMost === undefined) return line;
  const met = value >= (atLeast ?? 0) && value <= (atMost ?? Infinity);
  return `${line} (${atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`}: ${met ? 'met' : 'MISSED'})`;
}

const isMissing = (tool: string): boolean => spawnSync(tool, ['--version']).error !== undefined;

function withoutMissingRivals(suite: Suite): Suite {
  const missing = Object.entries(suite.rivals ?? {}).filter(([, tool]) => isMissing(tool));
  for (const [name, tool] of missing) console.log(`  ${name} is skipped, as ${tool} is not installed`);
  const isThere = (contender = ''): boolean => !missing.some(([name]) => contender.startsWith(name));
  return {
    ...suite,
    contenders: Object.fromEntries(Object.entries(suite.contenders).filter(([name]) => isThere(name))),
    goals: suite.goals.filter(({ of, to }) => isThere(of) && isThere(to)),
  };
}

// Node 20 would read these at each start, and so make the times of short processes look alike.
delete process.env.NODE_EXTRA_CA_CERTS;

const asked = process.argv.slice(2).filter((argument) => argument !== '--');
if (asked.some((key) => !Object.hasOwn(SUITES, key))) {
  console.error(`Usage: pnpm bench [SUITE...]\nThe suites: ${Object.keys(SUITES).join(', ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}; each figure and ratio is the median of several rounds`,
);
for (const key of asked.length > 0 ? asked : Object.keys(SUITES)) {
  const whole = await SUITES[key]!();
  console.log(`\n${key}: ${whole.title}`);
  const suite = withoutMissingRivals(whole);
  const missing = suite.needs?.filter(isMissing) ?? [];
  if (missing.length > 0) {
    console.log(`  skipped, as it needs ${missing.join(' and ')}`);
    continue;
  }
  const rounds = await measure(key, suite);
  for (const name of rounds[0]!.keys())
    console.log(
      `  ${shown(median(rounds.map((round) => round.get(name)!))).padStart(9)} ${suite.unit}  ${name}`,
    );
  for (const goal of suite.goals) console.log(`  → ${verdict(goal, rounds)}`);
}
