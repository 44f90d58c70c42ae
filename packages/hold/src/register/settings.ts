import { describeValue, phrase, warn } from '@log-message/base/internal';
import type { LogStackOptions } from '@log-message/stack';
import { createHold } from '../create-hold.js';

const PREFIX = 'LOG_HOLD_';

// Text that can't be read is passed on as it is, so that `createHold` refuses it in its own words.
const text = (given: string): unknown => given;
const number = (given: string): unknown => (Number.isNaN(Number(given)) ? given : Number(given));
const list = (given: string): unknown =>
  given
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
const flag = (given: string): unknown =>
  /^(1|true|yes|on)$/i.test(given) || (/^(0|false|no|off)$/i.test(given) ? false : given);

const READERS: { readonly [Name in keyof LogStackOptions]-?: (given: string) => unknown } = {
  defaults: JSON.parse,
  throwOn: text,
  passFrom: text,
  keepFrom: text,
  maxItems: number,
  maxBytes: number,
  maxTotalBytes: number,
  maxReleases: number,
  traceDepth: number,
  slowMs: number,
  sample: number,
  traceSampled: number,
  redact: list,
  secrets: flag,
  snapshot: flag,
  summary: flag,
  traces: (given) => given.toLowerCase(),
};

export interface Settings {
  readonly options: LogStackOptions;
  /** Whether `secrets` also masks the lines that the program wrote before. */
  readonly masksWritten: boolean;
  readonly io: boolean;
  readonly namespaces: string | undefined;
  readonly redisUrl: string | undefined;
}

const variableOf = (option: string): string => PREFIX + option.replace(/[A-Z]/g, '_$&').toUpperCase();

/** A bad setting is left out, and the others still apply. */
export function readSettings(
  environment: Readonly<Record<string, string | undefined>>,
  warns: boolean,
): Settings {
  const given = new Map(
    Object.entries(environment).flatMap(([name, value]) =>
      name.startsWith(PREFIX) && value?.trim() ? [[name, value.trim()]] : [],
    ),
  );
  const take = (option: string): string | undefined => {
    const value = given.get(variableOf(option));
    given.delete(variableOf(option));
    return value;
  };
  const refuse = (name: string, cause: string): void => {
    if (warns) warn('LOG_BAD_SETTING', '{name} is ignored: {cause}', { name, cause });
  };

  const options: Record<string, unknown> = {};
  for (const [option, read] of Object.entries(READERS)) {
    const value = take(option);
    if (value === undefined) continue;
    try {
      createHold({ [option]: read(value) });
      options[option] = read(value);
    } catch (error) {
      refuse(variableOf(option), describeValue(error));
    }
  }
  const isOn = (name: string, byDefault: boolean): boolean => {
    const value = flag(take(name) ?? String(byDefault));
    if (typeof value !== 'boolean') refuse(variableOf(name), phrase('it must be 1 or 0'));
    return typeof value === 'boolean' ? value : byDefault;
  };
  const io = isOn('io', true);
  const [namespaces, redisUrl] = [take('debug'), take('redis')];
  if (redisUrl) options.traces ??= 'accept';
  for (const name of given.keys())
    refuse(
      name,
      `the settings are ${[...Object.keys(READERS), 'debug', 'redis', 'io'].map(variableOf).join(', ')}`,
    );
  return {
    options: { secrets: true, ...options },
    masksWritten: options.secrets === true,
    io,
    namespaces,
    redisUrl,
  };
}
