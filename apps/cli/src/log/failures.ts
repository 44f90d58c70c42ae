import { escapeControls } from '@log-message/base/internal';
import { fieldText } from '@log-message/item/internal';
import {
  formatTime,
  isKnownTime,
  toDialect,
  type DialectFlags,
  type FilterFlags,
  type Zone,
} from '@log-message/reader/internal';
import { MAX_FAILURES } from '../analysis/failure-tally.js';
import type { Failure } from '../analysis/failures.js';
import { hintsOf, KINDS_WITH_HINTS, type Hint } from '../analysis/hints.js';
import { kindsOf, type Kind } from '../analysis/kinds.js';
import { isUrl, openSources } from '../sources/open-sources.js';
import { outlastInterrupt, PipeSource } from '../sources/pipe-source.js';
import type { RedisFlags } from '../sources/redis-source.js';
import { tallyAll } from '../tally/tally-all.js';
import { complain, paint, print, safeJson } from '../terminal.js';
import { queryCommand } from './command-line.js';

export interface FailuresFlags extends FilterFlags, DialectFlags, RedisFlags {
  json?: boolean;
}

const BLOCKS = '▁▂▃▄▅▆▇█';

export async function failures(names: string[], flags: FailuresFlags): Promise<void> {
  const { format, pattern, zone, key, sentinel } = flags;
  const dialect = toDialect(flags);
  if (names.includes('-')) outlastInterrupt();
  const opened = await openSources(names, flags);
  // Which requests to compare is known only at the end, so all is read twice.
  const sources = await Promise.all(opened.map((each) => (each instanceof PipeSource ? each.copy() : each)));
  const tally = await tallyAll('failures', flags, sources);
  const chosen = tally.chosen();
  const kinds = kindsOf(chosen, tally.span);
  const hints = await hintsOf(
    kinds,
    tally.requests.sorted(),
    (request) => tally.failures.byKey.has(request) || tally.ungrouped.has(request) !== false,
    async (keys) => (await tallyAll('facts', { format, pattern, zone, keys }, sources)).byKey,
  );

  const ungrouped = tally.ungrouped
    .sorted()
    .filter((each) => !tally.failures.byKey.has(each) && tally.requests.has(each) !== false).length;
  const nameless = chosen.filter(
    ([request, { reason, status, route }]) => request < 0 && (reason ?? (status && route)),
  ).length;
  const grouped = kinds.reduce((sum, { keys }) => sum + keys.length, nameless);
  const [requests, failed] = [tally.requests.size + tally.nameless, grouped + ungrouped];
  if (tally.requests.isEstimate)
    complain('there are too many requests to count exactly, so their number is an estimate');
  if (ungrouped + tally.ungroupedErrors > 0)
    complain(
      `past ${MAX_FAILURES} failures, ${ungrouped + tally.ungroupedErrors} were left out of their kinds, whose counts and last times are too low; narrow the time with --since`,
    );
  process.exitCode = kinds.length > 0 ? 0 : 1;

  if (flags.json) {
    const listed = kinds.map(({ title, count, first, last, example }, at) => ({
      title,
      count,
      first,
      last,
      example: idOf(example),
      common: hints[at],
    }));
    return print(`${safeJson(JSON.stringify({ requests, failed, kinds: listed }))}\n`);
  }
  const commandFor = (example: Failure): string =>
    queryCommand(
      opened.map(({ name }, at) => (names[at] === '-' ? '-' : name)),
      { format, pattern, zone, key: names.some(isUrl) && key, sentinel, ...storyFlags(example) },
    );
  const others = chosen.length - grouped;
  print(
    `${failed} of ${requests} requests failed${others > 0 ? `, and ${others} ${others === 1 ? 'failure names' : 'failures name'} no request` : ''}\n`,
  );
  for (const [at, kind] of kinds.entries())
    if (at < KINDS_WITH_HINTS || kind.isNew)
      print(describe(kind, hints[at]!, commandFor(kind.example), dialect.zone));
  const unlisted = kinds.slice(KINDS_WITH_HINTS).filter(({ isNew }) => !isNew).length;
  if (unlisted > 0)
    print(`\n${unlisted} rarer ${unlisted === 1 ? 'kind is' : 'kinds are'} listed only by --json\n`);
}

function idOf({ fields = '' }: Failure): string {
  return /=(.*)/.exec(fields)?.[1] ?? '';
}

function storyFlags({ fields, time, status, error }: Failure): object {
  if (fields !== undefined) return { field: fields.split('\n'), story: true, trace: true };
  const [since, until] = isKnownTime(time)
    ? [time, time + 1].map((each) => new Date(each).toISOString())
    : [];
  return {
    since,
    until,
    minLevel: error !== undefined && status === undefined && 'error',
    final: since ? undefined : '1',
    trace: true,
  };
}

function describe(
  { title, count, first, last, chart, isNew }: Kind,
  hints: Hint[],
  command: string,
  zone: Zone,
): string {
  const most = Math.max(...chart);
  const bars = chart
    .map((each) => (each === 0 ? '·' : BLOCKS[Math.ceil((each / most) * BLOCKS.length) - 1]))
    .join('');
  const [from, to] = [first, last].map((time) => formatTime(time, zone).slice(0, 19).replace('T', ' ')) as [
    string,
    string,
  ];
  const until = to === from ? '' : ` to ${to.slice(0, 10) === from.slice(0, 10) ? to.slice(11) : to}`;
  const percent = (share: number): string =>
    share > 0 && share < 0.005 ? 'under 1%' : `${Math.round(share * 100)}%`;
  const lines = [
    ...(isKnownTime(first) ? [`${paint('cyan', bars)}  ${from}${until}`] : []),
    ...hints.map(({ field, value, share, baseline }) =>
      paint(
        'yellow',
        escapeControls(`${field}=${fieldText(value)} in ${percent(share)}, against ${percent(baseline)}`),
      ),
    ),
    paint('dim', command),
  ];
  return `\n${String(count).padStart(6)}  ${isNew ? `${paint('red', 'NEW')} ` : ''}${paint('bold', escapeControls(title))}\n${lines.map((line) => `        ${line}\n`).join('')}`;
}
