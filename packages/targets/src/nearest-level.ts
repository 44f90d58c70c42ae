import { levelRank, severityOf, type Severity } from '@log-message/item';
import { isKnownLevel } from '@log-message/item/internal';

// Best first, where a logger has several names of one rank, as the npm and syslog sets do.
const USUAL: Record<Severity, readonly string[]> = {
  trace: ['trace', 'silly'],
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error', 'err'],
  fatal: ['fatal', 'crit', 'critical'],
};

/** A logger's levels with a rank each, least severe first. One that we don't know is placed between its neighbours. */
export function rankLevels(
  levels: Readonly<Record<string, number>>,
  worst: 'highest' | 'lowest',
): Map<string, number> {
  // Not Object.keys: the table of a pino child extends its parent's.
  const names: string[] = [];
  for (const name in levels) if (Number.isFinite(levels[name])) names.push(name);
  names.sort((a, b) => levels[a]! - levels[b]!);
  const known = names.filter(isKnownLevel).map(levelRank);
  // Custom sets run either way, whatever the logger's habit is.
  if ((known.at(-1)! - known[0]! || (worst === 'highest' ? 1 : -1)) < 0) names.reverse();
  return new Map(
    names.map((name, index) => {
      if (isKnownLevel(name)) return [name, levelRank(name)];
      const below = names.findLastIndex((each, at) => at < index && isKnownLevel(each));
      const found = names.findIndex((each, at) => at > index && isKnownLevel(each));
      const above = found < 0 ? names.length : found;
      const low = below < 0 ? -0.5 : levelRank(names[below]!);
      const high = found < 0 ? 5.5 : levelRank(names[found]!);
      return [name, low + ((high - low) * (index - below)) / (above - below)];
    }),
  );
}

/** The logger's own name for one of our levels. A level that the logger also has keeps its name. */
export function nearestLevel(level: string, ranks: ReadonlyMap<string, number>): string {
  if (ranks.has(level)) return level;
  const names = [...ranks.keys()];
  for (const wanted of [level.toLowerCase(), ...USUAL[severityOf(level)]]) {
    const same = names.find((name) => name.toLowerCase() === wanted);
    if (same !== undefined) return same;
  }
  // A tie goes up from warn, so that no trouble is played down.
  const rank = levelRank(level);
  const distance = (name: string): number => Math.abs(ranks.get(name)! - rank - (rank >= 3 ? 0.01 : -0.01));
  return names.sort((a, b) => distance(a) - distance(b))[0] ?? 'info';
}
