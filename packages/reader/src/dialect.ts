import { checkOption, checkOptions, ANY, LIMIT, optionError, TEXT } from '@log-message/base/internal';
import { UTC, zoneNamed, type Zone } from './time/zone.js';

export interface ReadJournalOptions {
  /** A longer line is skipped with a warning. Default 8 MiB. */
  maxLineBytes?: number;
  /** Default `'auto'`. With `'lines'`, each line that is not a JSON object is one item, with no level or time. */
  format?: 'auto' | 'lines';
  /** Of times that name none: `'local'`, an IANA name or an offset. Default UTC. */
  zone?: string;
  /**
   * For lines in a layout of their own. It reads the groups `time`, or `year`, `month`, `day` and `clock`;
   * `level`, `tag` and `message`. Any other named group is a field.
   */
  pattern?: RegExp;
}

/** How to read a source. */
export interface Dialect {
  readonly maxLineBytes: number;
  readonly format: 'auto' | 'lines';
  readonly zone: Zone;
  readonly pattern: RegExp | undefined;
}

const DEFAULT_MAX_LINE_BYTES = 8 * 1024 * 1024;

export function dialectOf(options: ReadJournalOptions): Dialect {
  checkOptions(options, { maxLineBytes: ANY, format: ANY, zone: TEXT, pattern: ANY });
  const { maxLineBytes = DEFAULT_MAX_LINE_BYTES, format = 'auto', pattern } = options;
  checkOption('maxLineBytes', maxLineBytes, LIMIT);
  if (format !== 'auto' && format !== 'lines') throw optionError('format', "'auto' | 'lines'");
  const zone = options.zone === undefined ? UTC : zoneNamed(options.zone);
  if (!zone) throw optionError('zone', 'local, a name such as Europe/Berlin, or an offset such as +02:00');
  if (pattern !== undefined && !/\(\?<[^=!]/.test(pattern?.source ?? ''))
    throw optionError('pattern', 'a regex with named groups, such as (?<level>\\w+)');
  return {
    maxLineBytes,
    format,
    zone,
    pattern: pattern && new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')),
  };
}
