import { escapeControls } from '@log-message/base/internal';
import { formatTime, toDialect, type Zone } from '@log-message/reader/internal';
import { groupTitles } from '../analysis/group-titles.js';
import { openSources } from '../sources/open-sources.js';
import { outlastInterrupt } from '../sources/pipe-source.js';
import type { RedisFlags } from '../sources/redis-source.js';
import { tallyAll } from '../tally/tally-all.js';
import { complain, paint, print, safeJson } from '../terminal.js';
import { Frequencies } from '../analysis/frequencies.js';
import type { StatsWanted } from '../tally/stats-tally.js';

export interface StatsFlags extends StatsWanted, RedisFlags {
  top: number;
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
  const dialect = toDialect(flags);
  if (names.includes('-')) outlastInterrupt();
  const { total, counters, histogram } = await tallyAll('stats', flags, await openSources(names, flags));
  if (flags.by !== undefined && total > 0 && counters.by.size === 0)
    complain(`no item has the field ${flags.by}`);
  process.exitCode = total > 0 ? 0 : 1;

  const levels = counters.levels.top(MAX_LEVELS);
  const tags = counters.tags.top(flags.top);
  const messages = (flags.json ? counters.messages : byKind(counters.messages)).top(flags.top);
  const by = counters.by.top(flags.top);
  const approximate = Object.values(counters).some((counter) => counter.approximate);
  if (flags.json) {
    const figures = {
      total,
      levels,
      tags,
      messages,
      by: flags.by === undefined ? undefined : by.map(([text, count]) => ({ value: valueIn(text), count })),
      approximate,
      bucketMs: histogram.widthMs,
      buckets: histogram.buckets(),
    };
    return print(`${safeJson(JSON.stringify(figures))}\n`);
  }
  const heading = (title: string, counter: Frequencies): string =>
    counter.approximate ? `${title} (at least; too many to count exactly)` : title;
  const more =
    counters.by.size > by.length ? `, the commonest ${by.length} of ${counters.by.size} values` : '';
  const byTitle = `By ${escapeControls(flags.by ?? '')}${more}`;
  const [unit, unitMs] = UNITS.find(([, ms]) => histogram.widthMs >= ms)!;
  print(
    `${total} ${total === 1 ? 'item' : 'items'}\n` +
      section(
        heading(byTitle, counters.by),
        by.map(([text, count]) => [text.slice(1), count]),
        total,
      ) +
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

function byKind(messages: Frequencies): Frequencies {
  const counts = new Map(
    messages
      .save()
      .counts.map(([text, count, spelling]) => [spelling?.trimStart().split('\n', 1)[0] ?? text, count]),
  );
  const kinds = new Frequencies();
  for (const [text, title] of groupTitles(counts)) kinds.add(title, counts.get(text));
  return kinds;
}

function valueIn(counted: string): unknown {
  try {
    return counted[0] === '"' ? counted.slice(1) : JSON.parse(counted);
  } catch {
    // A long value was cut.
    return counted.slice(1);
  }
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
