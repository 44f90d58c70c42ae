import { severityOf, type Severity } from '@log-message/item';

// Best first. They cover the npm and syslog sets, and custom sets with the usual names.
const CANDIDATES: Record<Severity, readonly string[]> = {
  trace: ['trace', 'silly', 'debug', 'info'],
  debug: ['debug', 'verbose', 'info'],
  info: ['info', 'notice'],
  warn: ['warn', 'warning', 'error'],
  error: ['error'],
  fatal: ['fatal', 'crit', 'error'],
};

/** The logger's own name for one of our levels. A level that the logger also has keeps its name. */
export function nearestLevel(level: string, levels: Readonly<Record<string, unknown>>): string {
  const names = [level.toLowerCase(), ...CANDIDATES[severityOf(level)]];
  return names.find((name) => Object.hasOwn(levels, name)) ?? Object.keys(levels)[0] ?? 'info';
}
