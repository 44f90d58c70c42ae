export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Milliseconds for one call. */
export async function timeOnce(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Median milliseconds of the work that `setUp` gives, after one round to warm up. Setting up is not timed.
 * No collection is forced between rounds, as that makes V8 throw compiled code away and start cold again.
 */
export async function timeWarm(
  setUp: () => (() => unknown) | Promise<() => unknown>,
  rounds = 5,
): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    const work = await setUp();
    times.push(await timeOnce(work));
  }
  return median(times.slice(1));
}

/** A contender that did less than the job must not get a figure. */
export function expectResult(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`The job gave ${String(actual)}, not ${String(expected)}`);
}
