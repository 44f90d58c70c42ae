import { ANY, checkOptions, countFrom, FLAG, LIMIT, type OptionKind } from '@log-message/base/internal';
import { ARGUMENT_PATHS, OPTION_KINDS, type Limits } from '@log-message/core/internal';
import { Paths, rankOfOption, SecretText, type KeepOptions } from '@log-message/item/internal';
import type { LogStackOptions } from './options.js';

export type Masks = Pick<KeepOptions, 'redact' | 'secrets'>;

type AsGiven = 'maxTotalBytes' | 'traceDepth' | 'slowMs' | 'sample' | 'maxReleases' | 'traceSampled';

export interface StackSettings extends Limits, Readonly<Record<AsGiven, number>> {
  readonly masks: Masks;
  /** How fields are copied at the call. Text is masked only when it is released or queried. */
  readonly atCall: KeepOptions;
  /** What is held of one value in another logger's call, in characters. */
  readonly room: number;
  readonly throwRank: number;
  readonly passRank: number;
  readonly summary: boolean;
  readonly traces: LogStackOptions['traces'];
}

const SHARE: OptionKind = {
  expected: 'number from 0 to 1',
  accepts: (value) => typeof value === 'number' && value >= 0 && value <= 1,
};

const TRACES: OptionKind = {
  expected: "'accept' | 'start'",
  accepts: (value) => value === 'accept' || value === 'start',
};

export function readOptions(options: LogStackOptions): StackSettings {
  const { maxItems, maxBytes, redact, secrets, snapshot, traceDepth } = OPTION_KINDS;
  checkOptions(options, {
    defaults: ANY,
    throwOn: ANY,
    passFrom: ANY,
    keepFrom: ANY,
    maxItems,
    maxBytes,
    maxTotalBytes: maxBytes,
    redact,
    secrets,
    snapshot,
    traceDepth,
    slowMs: LIMIT,
    sample: SHARE,
    maxReleases: countFrom(0),
    summary: FLAG,
    traces: TRACES,
    traceSampled: SHARE,
  });
  const paths = Paths.parse(options.redact, ARGUMENT_PATHS);
  const bytes = options.maxBytes ?? 8 * 1024 * 1024;
  return {
    throwRank: rankOfOption('throwOn', options.throwOn),
    passRank: rankOfOption('passFrom', options.passFrom),
    keepRank: rankOfOption('keepFrom', options.keepFrom),
    maxItems: options.maxItems ?? 10_000,
    maxBytes: bytes,
    room: Math.max(16 * 1024, bytes / 32),
    traceDepth: options.traceDepth ?? 0,
    slowMs: options.slowMs ?? Infinity,
    sample: options.sample ?? 0,
    maxReleases: options.maxReleases ?? Infinity,
    summary: options.summary ?? false,
    traces: options.traces,
    traceSampled: options.traceSampled ?? 1,
    maxTotalBytes: options.maxTotalBytes ?? Infinity,
    masks: { redact: paths, secrets: SecretText.from(options.secrets) },
    atCall: { redact: paths, snapshot: options.snapshot ?? false },
  };
}
