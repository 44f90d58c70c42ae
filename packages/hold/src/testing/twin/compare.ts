import { failuresIn, isSummary, mayBeAdded, ownerOf, withoutScopeFields } from './allowed.js';
import type { Plan } from './generate.js';
import type { Run } from './run.js';
import { LIBRARIES } from './tables/libraries.js';

/** `rest` is what the twin with the flag wrote, less all that it may add. It must be what the plain twin wrote. */
export function compare(plan: Plan, plain: Run, flagged: Run) {
  const { dedupes, closes } = LIBRARIES[plan.library].setUps[plan.setUp];
  const failures = failuresIn(plan, plain);

  const rest: Run['logs'] = {};
  const added: string[] = [];
  for (const [destination, lines] of Object.entries(flagged.logs)) {
    const before = new Set(plain.logs[destination]);
    const kept: string[] = [];
    for (const line of lines) {
      const bare = withoutScopeFields(line);
      const name = isSummary(line) ? `summary of ${ownerOf(line)}` : line;
      if (before.has(bare) || !mayBeAdded(line, destination, failures)) kept.push(bare);
      else added.push(dedupes ? name : `${destination}: ${name}`);
    }
    // A file that is made by its first line is not there if all its lines were added.
    if (kept.length > 0 || destination in plain.logs) rest[destination] = kept;
  }

  const owed = closes ? [] : flagged.debugCalls.filter((message) => failures.includes(ownerOf(message)));
  const linesIn = (name) => (dedupes ? Object.values(flagged.logs).flat() : (flagged.logs[name] ?? []));
  return {
    rest,
    repeated: added.filter((line, index) => added.indexOf(line) < index),
    missing: owed.flatMap((message) => lacking(message, plain, linesIn).map((name) => `${name}: ${message}`)),
  };
}

/** A debug line belongs wherever its request's info line went, with the program's own context if that line has it. */
function lacking(message: string, plain: Run, linesIn: (destination: string) => string[]): string[] {
  const id = ownerOf(message);
  return Object.keys(plain.logs).filter((destination) => {
    const info = plain.logs[destination].find((line) => line.includes(`answering ${id}`));
    if (!info || destination === 'warn') return false;
    const parts = [message, ...(info.match(/tenant of req-\d+/) ?? [])];
    return !linesIn(destination).some((line) => parts.every((part) => line.includes(part)));
  });
}
