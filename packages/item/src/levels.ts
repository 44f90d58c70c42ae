import { optionError } from '@log-message/base/internal';

/** The six ranks that every level falls into. */
export type Severity = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';

const NAMES: readonly (readonly [Severity, ...string[]])[] = [
  ['trace', 'silly', 'finest'],
  ['debug', 'verbose', 'config', 'fine', 'finer'],
  ['info', 'log', 'msg', 'notice', 'http', 'informational', 'information'],
  ['warn', 'warning', 'carp', 'cluck'],
  ['error', 'err', 'severe', 'croak', 'confess', 'die'],
  ['fatal', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'panic'],
];
const INFO = 2;
const RANKS = new Map(NAMES.flatMap((names, rank) => names.map((name) => [name, rank] as const)));

/** 0 for trace up to 5 for fatal, in any letter case. An unknown level ranks as info. */
export function levelRank(level: string): number {
  return knownRank(level) ?? INFO;
}

/** The plain severity that a level ranks as: `warn` for `CARP`. */
export function severityOf(level: string): Severity {
  return NAMES[levelRank(level)]![0];
}

export function isKnownLevel(level: string): boolean {
  return knownRank(level) !== undefined;
}

/** The rank that an option names; with none, one that no level reaches. */
export function rankOfOption(key: string, level: string | undefined): number {
  if (level === undefined) return Infinity;
  if (typeof level === 'string' && isKnownLevel(level)) return levelRank(level);
  throw optionError(key, 'trace | debug | info | warn | error | fatal');
}

// Programs log runs of one level, and this is on the path of every message.
let lastLevel = '';
let lastRank: number | undefined;

function knownRank(level: string): number | undefined {
  if (level !== lastLevel) {
    lastRank = RANKS.get(level) ?? RANKS.get(level.toLowerCase());
    lastLevel = level;
  }
  return lastRank;
}
