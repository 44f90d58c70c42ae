import type { Fields } from '@log-message/item';

/** What pino keeps under the keys in `pino.symbols`. */
interface Settings {
  time: () => string;
  messageKey: string;
  errorKey: string;
  serializers: Record<string, ((value: unknown) => unknown) | undefined>;
  /** They apply `redact`, and give JSON text. */
  stringifiers: Record<string, ((value: unknown) => string | undefined) | undefined>;
  formatters: { log?: (fields: Fields) => Fields };
  mixin: (fields: Fields, level: number, logger: object) => Fields;
  stream: { minLevel?: number };
}

export function pinoSetting<Name extends keyof Settings>(
  logger: object,
  name: Name,
): Settings[Name] | undefined {
  return (logger as Record<symbol, Settings[Name]>)[settingKey(logger, name)];
}

export function setPinoSetting<Name extends keyof Settings>(
  logger: object,
  name: Name,
  value: Settings[Name],
): void {
  (logger as Record<symbol, Settings[Name]>)[settingKey(logger, name)] = value;
}

/** Found without importing pino. */
function settingKey(logger: object, name: string): symbol {
  for (let holder: object | null = logger; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === `pino.${name}`);
    if (key) return key;
  }
  return Symbol();
}
