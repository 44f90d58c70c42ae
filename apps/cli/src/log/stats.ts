import { escapeControls } from '@log-message/base/internal';
import { clearProgress, paint, print, safeJson } from '../terminal.js';
import { toQuery, type FilterFlags } from './filters.js';
import { Frequencies } from './frequencies.js';
import { Histogram } from './histogram.js';
import { openSources } from './source.js';

export interface StatsFlags extends FilterFlags {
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
  for (const source of await openSources(names, {
    query: toQuery(flags),
    key: flags.key,
    sentinel: flags.sentinel,
  })) {
    for await (const batch of source.existing()) {
      total += batch.length;
      for (const item of batch) {
        counters.levels.add(item.level);
        counters.tags.add(item.tag);
        counters.messages.add(item.message);
        if (item.time !== 0) histogram.add(item.time);
      }
    }
  }
  clearProgress();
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
        `Over time (UTC, ${histogram.widthMs / unitMs}${unit} a row)`,
        bars(histogram.buckets()),
        total,
        false,
      ),
  );
}

function bars(buckets: [Date, number][]): [string, number][] {
  const most = Math.max(...buckets.map(([, count]) => count));
  return buckets.map(([start, count]) => {
    const bar = '█'.repeat(Math.ceil((count / most) * BAR_WIDTH));
    return [
      `${String(start.toJSON()).slice(0, 19).replace('T', ' ')} ${paint('cyan', bar)}`.trimEnd(),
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
