/** State that every installed copy of the toolkit shares, made on first use. */
export function processState<State>(name: string, create: () => State): State {
  const holder = globalThis as Record<symbol, State | undefined>;
  return (holder[Symbol.for(`log-message.${name}`)] ??= create());
}
