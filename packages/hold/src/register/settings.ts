import { describeValue, phrase, warn } from '@log-message/base/internal';
import type { LogStackOptions } from '@log-message/stack';
import { createHold } from '../create-hold.js';
import { wildcardPattern } from '../patching/wildcards.js';

const PREFIX = 'LOG_HOLD_';

// Text that can't be read is passed on as it is, so that `createHold` refuses it in its own words.
const text = (given: string): string => given;
const number = (given: string): unknown => (Number.isNaN(Number(given)) ? given : Number(given));
const list = (given: string): string[] =>
  given
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
const flag = (given: string): boolean | string =>
  /^(1|true|yes|on)$/i.test(given) || (/^(0|false|no|off)$/i.test(given) ? false : given);

const OPTIONS: { readonly [Name in keyof LogStackOptions]-?: (given: string) => unknown } = {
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

/** The settings that are no options of a stack. Each throws for a value that it can't read. */
const OWN = {
  debug: text,
  redis: text,
  io: isOn,
  console: isOn,
  signals: isOn,
  explain: isOn,
  status: statuses,
  ignore: paths,
};

export type Settings = { readonly [Name in keyof typeof OWN]?: ReturnType<(typeof OWN)[Name]> } & {
  readonly options: LogStackOptions;
  /** Whether `secrets` also masks the lines that the program wrote before. */
  readonly masksWritten: boolean;
};

function isOn(given: string): boolean {
  const value = flag(given);
  if (typeof value !== 'boolean') throw new Error(phrase('it must be 1 or 0'));
  return value;
}

function statuses(given: string): (status: number) => boolean {
  const ranges = list(given).map((range) => {
    const [, from, to = from] = /^([1-5]\d\d)(?: *- *([1-5]\d\d))?$/.exec(range) ?? [];
    if (!from || to! < from)
      throw new Error(phrase('"{range}" is no status, nor a range such as 500-599', { range }));
    return [Number(from), Number(to)] as const;
  });
  return (status) => ranges.some(([from, to]) => status >= from && status <= to);
}

function paths(given: string): (path: string) => boolean {
  const patterns = list(given).map((path) => {
    if (!/^[/*]/.test(path)) throw new Error(phrase('the path "{path}" must begin with a slash', { path }));
    return wildcardPattern(path);
  });
  return (path) => patterns.some((pattern) => pattern.test(path));
}

const variableOf = (name: string): string => PREFIX + name.replace(/[A-Z]/g, '_$&').toUpperCase();

/** A bad setting is left out, and the others still apply. */
export function readSettings(
  environment: Readonly<Record<string, string | undefined>>,
  warns: boolean,
): Settings {
  const names = new Map(
    [...Object.keys(OPTIONS), ...Object.keys(OWN)].map((name) => [variableOf(name), name]),
  );
  const options: Record<string, unknown> = {};
  const own: Record<string, unknown> = {};
  for (const [variable, given = ''] of Object.entries(environment)) {
    if (!variable.startsWith(PREFIX) || !given.trim()) continue;
    const name = names.get(variable);
    try {
      if (!name) throw new Error(phrase('the settings are {names}', { names: [...names.keys()].join(', ') }));
      if (name in OWN) own[name] = OWN[name as keyof typeof OWN](given.trim());
      else {
        const value = OPTIONS[name as keyof LogStackOptions](given.trim());
        createHold({ [name]: value });
        options[name] = value;
      }
    } catch (error) {
      if (warns)
        warn('LOG_BAD_SETTING', '{name} is ignored: {cause}', {
          name: variable,
          cause: describeValue(error),
        });
    }
  }
  if (own.redis) options.traces ??= 'accept';
  return { ...own, options: { secrets: true, ...options }, masksWritten: options.secrets === true };
}
