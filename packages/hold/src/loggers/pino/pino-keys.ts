const NAMES = [
  'write',
  'asJson',
  'setLevel',
  'levelVal',
  'stream',
  'time',
  'mixin',
  'hooks',
  'chindings',
  'serializers',
  'formatters',
  'stringify',
  'stringifySafe',
  'stringifiers',
  'formatOpts',
  'messageKey',
] as const;
/** Older versions lack these. */
const OPTIONAL = ['errorKey', 'levelComp'] as const;

/** The symbols under which one copy of pino keeps its private parts. */
export type PinoKeys = Record<(typeof NAMES)[number] | (typeof OPTIONAL)[number], symbol>;

/** Found without importing pino. If one is missing, its name. */
export function keysOf(logger: object): PinoKeys | string {
  const found = new Map<string | undefined, symbol>();
  for (let holder: object | null = logger; holder; holder = Object.getPrototypeOf(holder) as object | null)
    for (const key of Object.getOwnPropertySymbols(holder)) found.set(key.description, key);
  const keys = [...NAMES, ...OPTIONAL].map((name) => [name, found.get(`pino.${name}`) ?? Symbol(name)]);
  return NAMES.find((name) => !found.has(`pino.${name}`)) ?? (Object.fromEntries(keys) as PinoKeys);
}
