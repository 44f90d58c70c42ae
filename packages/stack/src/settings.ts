import {
  ANY,
  checkOptions,
  countFrom,
  FLAG,
  LIMIT,
  optionError,
  type OptionKind,
} from '@log-message/base/internal';
import { OPTION_KINDS } from '@log-message/core/internal';
import { levelRank } from '@log-message/item';
import { isKnownLevel, Paths, type KeepOptions } from '@log-message/item/internal';
import type { LogStackOptions } from './options.js';
import { ARGUMENT_PATHS } from './messages/read-call.js';

export interface StackSettings extends KeepOptions {
  readonly throwRank: number;
  readonly passRank: number;
  readonly maxItems: number;
  readonly maxBytes: number;
  readonly traceDepth: number;
  readonly slowMs: number;
  readonly sample: number;
  readonly maxReleases: number;
  readonly summary: boolean;
}

const SHARE: OptionKind = {
  expected: 'number from 0 to 1',
  accepts: (value) => typeof value === 'number' && value >= 0 && value <= 1,
};

export function readOptions(options: LogStackOptions): StackSettings {
  const { maxItems, maxBytes, redact, snapshot, traceDepth } = OPTION_KINDS;
  checkOptions(options, {
    defaults: ANY,
    throwOn: ANY,
    passFrom: ANY,
    maxItems,
    maxBytes,
    redact,
    snapshot,
    traceDepth,
    slowMs: LIMIT,
    sample: SHARE,
    maxReleases: countFrom(0),
    summary: FLAG,
  });
  return {
    throwRank: threshold('throwOn', options.throwOn),
    passRank: threshold('passFrom', options.passFrom),
    maxItems: options.maxItems ?? 10_000,
    maxBytes: options.maxBytes ?? 8 * 1024 * 1024,
    traceDepth: options.traceDepth ?? 0,
    slowMs: options.slowMs ?? Infinity,
    sample: options.sample ?? 0,
    maxReleases: options.maxReleases ?? Infinity,
    summary: options.summary ?? false,
    redact: Paths.parse(options.redact, ARGUMENT_PATHS),
    snapshot: options.snapshot ?? false,
  };
}

function threshold(key: string, level: string | undefined): number {
  if (level === undefined) return Infinity;
  if (typeof level === 'string' && isKnownLevel(level)) return levelRank(level);
  throw optionError(key, 'trace | debug | info | warn | error | fatal');
}
