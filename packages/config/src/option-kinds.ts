import type { Options } from './options.js';

/** The values that an option takes, and how a config file spells them. */
export interface OptionKind {
  readonly expected: string;
  accepts(value: unknown): boolean;
  fromText(text: string): unknown;
}

const TRUE = ['1', 'true', 'yes', 'on'];
const FALSE = ['0', 'false', 'no', 'off'];

const flag: OptionKind = {
  expected: 'true | false',
  accepts: (value) => typeof value === 'boolean',
  fromText: (text) =>
    TRUE.includes(text.toLowerCase()) ? true : FALSE.includes(text.toLowerCase()) ? false : text,
};

const name: OptionKind = {
  expected: 'non-empty string',
  accepts: (value) => typeof value === 'string' && value !== '',
  fromText: (text) => text,
};

function count(least: number): OptionKind {
  return {
    expected: `integer >= ${least} | Infinity`,
    accepts: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= least),
    fromText: (text) =>
      /^inf(inity)?$/i.test(text)
        ? Infinity
        : /^\d[\d_]*$/.test(text)
          ? Number(text.replaceAll('_', ''))
          : text,
  };
}

const paths: OptionKind = {
  expected: 'string[]',
  accepts: (value) => Array.isArray(value) && value.every(name.accepts),
  fromText: (text) =>
    text
      .split(',')
      .map((path) => path.trim().replace(/^(["'])(.*)\1$/, '$2'))
      .filter(Boolean),
};

const handlers: OptionKind = {
  expected: '{ [level]: function }',
  accepts: (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((handler) => typeof handler === 'function'),
  fromText: (text) => text,
};

export const OPTION_KINDS: Readonly<Record<keyof Options, OptionKind>> = {
  config: name,
  private: flag,
  verbose: flag,
  tag: name,
  level: name,
  remove: flag,
  chrono: flag,
  traceDepth: count(0),
  maxItems: count(1),
  maxBytes: count(1),
  redact: paths,
  handlers,
};
