import { optionError, processState } from '@log-message/base/internal';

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

/** Ranks a level of the program's own, for the whole process. Returns its undo. */
export function rankLevel(level: string, severity: Severity): () => void {
  const name = level.toLowerCase();
  const rank = NAMES.findIndex(([each]) => each === severity);
  if (rank < 0) throw optionError('rank', 'trace | debug | info | warn | error | fatal');
  // Moving a built-in level would change what every `minLevel` and `keepFrom` means.
  if ((RANKS.get(name) ?? rank) !== rank) throw optionError('rank', severityOf(name));
  const ranking = { name, rank };
  const all = ownRankings();
  all.push(ranking);
  return () => {
    if (all.includes(ranking)) all.splice(all.indexOf(ranking), 1);
  };
}

type Rankings = { readonly name: string; readonly rank: number }[];

let rankings: Rankings | undefined;
const ownRankings = (): Rankings => (rankings ??= processState<Rankings>('ranks', () => []));

/** Never cached, as another copy of this package may change it. */
function ownRank(level: string): number | undefined {
  const all = ownRankings();
  if (all.length === 0) return undefined;
  const name = level.toLowerCase();
  return all.findLast((each) => each.name === name)?.rank;
}

// Programs log runs of one level, and this is on the path of every message.
let lastLevel = '';
let lastRank: number | undefined;

function knownRank(level: string): number | undefined {
  if (level !== lastLevel) {
    lastRank = RANKS.get(level) ?? RANKS.get(level.toLowerCase());
    lastLevel = level;
  }
  return lastRank ?? ownRank(level);
}
