import {
  ANY,
  checkOptions,
  FLAG,
  nodeModule,
  optionError,
  processState,
  standardError,
  standardOutput,
  warnOnce,
} from '@log-message/base/internal';
import { OPTION_KINDS } from '@log-message/core/internal';
import { levelRank } from '@log-message/item';
import { rankOfOption } from '@log-message/item/internal';
import type { AsyncLocalStorage } from 'node:async_hooks';
import { environment } from './text/terminal.js';

export interface OutputStream {
  write(text: string): unknown;
}

export interface OutputOptions {
  /** Also takes `info` and steps. Default stdout. */
  msg?: OutputStream;
  /** Default stdout. */
  debug?: OutputStream;
  /** Also takes `warn`, `carp` and `cluck`. Default stderr. */
  error?: OutputStream;
  /** Whether `msg` and `debug` print when the call doesn't say. Default false, or true with `LOG_VERBOSE=1`. */
  verbose?: boolean;
  /** Whether `error` prints its call site. Default false. */
  stackTraceOnError?: boolean;
  /** Prints only from this level up, whatever `verbose` says. The rest is still stored. By default all. */
  minLevel?: string;
  /** Prints no `[TAG]` or `[step]` before a message. Default false. */
  plain?: boolean;
}

interface OutputState {
  layers: OutputOptions[];
  scoped?: AsyncLocalStorage<OutputOptions>;
}

const DEFAULTS: Required<OutputOptions> = {
  msg: standardOutput,
  debug: standardOutput,
  error: standardError,
  verbose: false,
  stackTraceOnError: false,
  minLevel: 'trace',
  plain: false,
};

const state = (): OutputState => processState<OutputState>('output', () => ({ layers: [] }));

/** Changes where and when messages are printed, for the whole process. Returns its undo. */
export function setOutput(options: OutputOptions): () => void {
  const layer = checked(options);
  state().layers.push(layer);
  return () => {
    state().layers = state().layers.filter((each) => each !== layer);
  };
}

/** Like `setOutput`, but only for `fn` and what it awaits. */
export function withOutput<Result>(options: OutputOptions, fn: () => Result): Result {
  const scoped = (state().scoped ??= new (nodeModule('node:async_hooks')!.AsyncLocalStorage)());
  return scoped.run({ ...scoped.getStore(), ...checked(options) }, fn);
}

export function outputOption<Key extends keyof OutputOptions>(key: Key): Required<OutputOptions>[Key] {
  const { layers, scoped } = state();
  const given = scoped?.getStore()?.[key] ?? layers.findLast((layer) => key in layer)?.[key];
  return (given ??
    (key === 'verbose' ? verboseByEnvironment() : DEFAULTS[key])) as Required<OutputOptions>[Key];
}

export function isPrinted(level: string): boolean {
  return levelRank(level) >= levelRank(outputOption('minLevel'));
}

function verboseByEnvironment(): boolean {
  const text = environment('LOG_VERBOSE')?.trim();
  const value = text ? OPTION_KINDS.verbose.fromText(text) : DEFAULTS.verbose;
  if (typeof value !== 'boolean')
    warnOnce('LOG_BAD_SETTING', '{name} is "{text}", but must be: {expected}', {
      name: 'LOG_VERBOSE',
      text,
      expected: '1 | 0',
    });
  return value === true;
}

function checked(options: OutputOptions): OutputOptions {
  checkOptions(options, {
    msg: ANY,
    debug: ANY,
    error: ANY,
    verbose: FLAG,
    stackTraceOnError: ANY,
    minLevel: ANY,
    plain: FLAG,
  });
  rankOfOption('minLevel', options.minLevel);
  for (const key of ['msg', 'debug', 'error'] as const) {
    if (options[key] !== undefined && typeof options[key]?.write !== 'function') {
      throw optionError(key, '{ write(text) }');
    }
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
