import type { Fields, Query } from '@log-message/item';
import { InvalidArgumentError } from 'commander';

export interface FilterFlags {
  key: string;
  sentinel?: string;
  tag?: string;
  level?: string;
  message?: string;
  field?: FieldFilter[];
  ignoreCase?: boolean;
  since?: number;
  until?: number;
}

interface FieldFilter {
  readonly path: string[];
  readonly value: string;
}

const UNIT_MS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

export function toQuery(flags: FilterFlags): Query {
  const query: Query = { since: flags.since, until: flags.until };
  for (const field of ['tag', 'level', 'message'] as const) {
    try {
      if (flags[field] !== undefined) query[field] = new RegExp(flags[field], flags.ignoreCase ? 'i' : '');
    } catch (cause) {
      throw new Error(`--${field}: ${(cause as Error).message}`, { cause });
    }
  }
  const { field: filters } = flags;
  if (filters) query.where = (item) => filters.every((filter) => hasField(item.data, filter));
  return query;
}

function hasField(data: unknown, { path, value }: FieldFilter): boolean {
  const found = path.reduce(
    (holder, key) => (Object.hasOwn(Object(holder), key) ? (holder as Fields)[key] : undefined),
    data,
  );
  return found !== undefined && (typeof found === 'string' ? found : JSON.stringify(found)) === value;
}

export function parseField(text: string, earlier: FieldFilter[] = []): FieldFilter[] {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (path === undefined || value === undefined) throw new InvalidArgumentError('Write it as requestId=42.');
  return [...earlier, { path: path.split('.'), value }];
}

/** An ISO date, which is UTC unless it names a zone, as the output is; or a time ago. */
export function parseTime(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([smhdw])$/i.exec(text.trim()) ?? [];
  if (unit) return Date.now() - Number(amount) * UNIT_MS[unit.toLowerCase()]!;

  const [, day, clock = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(text.trim()) ??
    [];
  const time = Date.parse(`${day}T${clock}${zone.toUpperCase()}`);
  // Date.parse takes 30 February for a day in March.
  if (day && !Number.isNaN(time) && new Date(day).toISOString().startsWith(day)) return time;
  throw new InvalidArgumentError(
    'Give a date such as 2026-03-02 or 2026-03-02T09:30Z, or a time ago such as 15m.',
  );
}

export function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}
