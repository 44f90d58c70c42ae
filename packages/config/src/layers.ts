import { checkOptions } from '@log-message/base/internal';
import { OPTION_KINDS } from './option-kinds.js';
import type { Options } from './options.js';
import { readConfig } from './read-config.js';

/** Options with every default filled in. */
export type Settings<Message> = Required<Omit<Options<Message>, 'config' | 'keepFrom'>>;

export const DEFAULTS: Readonly<Settings<unknown>> = {
  private: false,
  verbose: true,
  tag: 'NONE',
  level: 'log',
  remove: false,
  chrono: false,
  traceDepth: 10,
  maxItems: 100_000,
  maxBytes: 64 * 1024 * 1024,
  redact: [],
  secrets: false,
  snapshot: false,
  handlers: {},
};

/** Checks options, and lays them over the file that they name. */
export function loadLayer<Message>(options: Options<Message>): Options<Message> {
  checkOptions(options, OPTION_KINDS);
  const { config, ...given } = options;
  return mergeLayers<Message>([config === undefined ? {} : readConfig(config), given]);
}

/** Later layers win. Handlers merge level by level, under lower-case names. */
export function mergeLayers<Message>(layers: readonly Options<Message>[]): Options<Message> {
  const given = layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined);
  const handlers = layers
    .flatMap((layer) => Object.entries(layer.handlers ?? {}))
    .map(([level, handler]) => [level.toLowerCase(), handler] as const);
  return { ...Object.fromEntries(given), handlers: Object.fromEntries(handlers) };
}
