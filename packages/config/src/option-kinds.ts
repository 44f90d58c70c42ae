import { countFrom, FLAG, NAME, type OptionKind } from '@log-message/base/internal';
import type { Options } from './options.js';

/** A kind of option, and how a config file spells its values. */
interface SpelledKind extends OptionKind {
  fromText(text: string): unknown;
}

const TRUE = ['1', 'true', 'yes', 'on'];
const FALSE = ['0', 'false', 'no', 'off'];

const flag: SpelledKind = {
  ...FLAG,
  fromText: (text) =>
    TRUE.includes(text.toLowerCase()) ? true : FALSE.includes(text.toLowerCase()) ? false : text,
};

const name: SpelledKind = { ...NAME, fromText: (text) => text };

function count(least: number): SpelledKind {
  return {
    ...countFrom(least),
    fromText: (text) =>
      /^inf(inity)?$/i.test(text)
        ? Infinity
        : /^\d[\d_]*$/.test(text)
          ? Number(text.replaceAll('_', ''))
          : text,
  };
}

const paths: SpelledKind = {
  expected: 'string[]',
  accepts: (value) => Array.isArray(value) && value.every(name.accepts),
  fromText: (text) =>
    text
      .split(',')
      .map((path) => path.trim().replace(/^(["'])(.*)\1$/, '$2'))
      .filter(Boolean),
};

const secrets: SpelledKind = {
  expected: 'boolean | RegExp[]',
  // By its tag, as a test runner's patterns come from another realm.
  accepts: (value) =>
    flag.accepts(value) ||
    (Array.isArray(value) &&
      value.every((each) => Object.prototype.toString.call(each) === '[object RegExp]')),
  fromText: flag.fromText,
};

const handlers: SpelledKind = {
  expected: '{ [level]: function }',
  accepts: (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((handler) => typeof handler === 'function'),
  fromText: (text) => text,
};

export const OPTION_KINDS: Readonly<Record<keyof Options, SpelledKind>> = {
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
  keepFrom: name,
  redact: paths,
  secrets,
  snapshot: flag,
  handlers,
};
