export interface Random {
  below(limit: number): number;
  pick<Value>(values: readonly Value[]): Value;
}

/** The same choices on every run (the Park-Miller generator). */
export function seededRandom(seed: number): Random {
  let state = seed * 7919;
  const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
  return { below, pick: (values) => values[below(values.length)]! };
}
