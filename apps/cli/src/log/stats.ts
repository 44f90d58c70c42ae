import { escapeControls } from '@log-message/base/internal';
import { formatTime, isKnownTime, toDialect, toFilter, type DialectFlags, type FilterFlags, type Zone } from '@log-message/reader/internal';
import { openSources } from '../sources/open-sources.js';
import { outlastInterrupt } from '../sources/pipe-source.js';
import type { RedisFlags } from '../sources/redis-source.js';
import { clearProgress, paint, print, safeJson } from '../terminal.js';
import { DoubtWarning } from './doubt-warning.js';
import { Frequencies } from './frequencies.js';
import { Histogram } from './histogram.js';

export interface StatsFlags extends FilterFlags, DialectFlags, RedisFlags {
  top: number;
  json?: boolean;
}

const BAR_WIDTH = 40;
const MAX_LEVELS = 30;
const UNITS = [
  ['d', 864e5],
  ['h', 36e5],
  ['m', 6e4],
  ['s', 1e3],
] as const;

export async function stats(names: string[], flags: StatsFlags): Promise<void> {
  const counters = { levels: new Frequencies(), tags: new Frequencies(), messages: new Frequencies() };
  const histogram = new Histogram();
  let total = 0;
  const dialect = toDialect(flags);
  const filter = toFilter(flags, dialect);
  const warning = new DoubtWarning(filter);
  if (names.includes('-')) outlastInterrupt();
  for (const source of await openSources(names, flags)) {
    for await (const batch of (
      await source.items({ dialect, ...filter, doubts: warning.doubts })
    ).existing()) {
      total += batch.length;
      for (const item of batch) {
        counters.levels.add(item.level);
        counters.tags.add(item.tag);
        counters.messages.add(item.reading.shown?.split('\n', 1)[0] || item.message);
        if (isKnownTime(item.time)) histogram.add(item.time);
      }
    }
  }
  clearProgress();
  warning.check(true);
  process.exitCode = total > 0 ? 0 : 1;

  const levels = counters.levels.top(MAX_LEVELS);
  const [tags, messages] = [counters.tags.top(flags.top), counters.messages.top(flags.top)];
  const approximate = Object.values(counters).some((counter) => counter.approximate);
  if (flags.json) {
    const figures = {
      total,
      levels,
      tags,
      messages,
      approximate,
      bucketMs: histogram.widthMs,
      buckets: histogram.buckets(),
    };
    return print(`${safeJson(JSON.stringify(figures))}\n`);
  }
  const heading = (title: string, counter: Frequencies): string =>
    counter.approximate ? `${title} (at least; too many to count exactly)` : title;
  const [unit, unitMs] = UNITS.find(([, ms]) => histogram.widthMs >= ms)!;
  print(
    `${total} ${total === 1 ? 'item' : 'items'}\n` +
      section(heading('By level', counters.levels), levels, total) +
      section(heading('By tag', counters.tags), tags, total) +
      section(heading('Commonest messages', counters.messages), messages, total) +
      section(
        `Over time (${flags.zone ?? 'UTC'}, ${histogram.widthMs / unitMs}${unit} a row)`,
        bars(histogram.buckets(), dialect.zone),
        total,
        false,
      ),
  );
}

function bars(buckets: [Date, number][], zone: Zone): [string, number][] {
  const most = Math.max(...buckets.map(([, count]) => count));
  return buckets.map(([start, count]) => {
    const bar = '█'.repeat(Math.ceil((count / most) * BAR_WIDTH));
    return [
      `${(Number.isNaN(start.getTime()) ? '-' : formatTime(start.getTime(), zone)).slice(0, 19).replace('T', ' ')} ${paint('cyan', bar)}`.trimEnd(),
      count,
    ];
  });
}

function section(title: string, rows: [string, number][], total: number, escape = true): string {
  const lines = rows.map(
    ([text, count]) =>
      `  ${String(count).padStart(String(total).length)}  ${escape ? escapeControls(text) : text}\n`,
  );
  return rows.length === 0 ? '' : `\n${paint('bold', title)}\n${lines.join('')}`;
}
