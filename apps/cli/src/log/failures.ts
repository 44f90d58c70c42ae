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
import type { Failure } from '../analysis/failure.js';
import { findingsOf, KINDS_WITH_FINDINGS, type Findings } from '../analysis/findings.js';
import { kindsOf, type Kind } from '../analysis/kinds.js';
import { Runs } from '../analysis/runs.js';
import { isUrl, openSources } from '../sources/open-sources.js';
import { outlastInterrupt, PipeSource } from '../sources/pipe-source.js';
import type { RedisFlags } from '../sources/redis-source.js';
import { MAX_FAILURES } from '../tally/failure-tally.js';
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
  let tally = await tallyAll('failures', flags, sources);
  // After a restart the same ids name other requests, so the first count is void.
  const runs = tally.runs.hasRestart ? tally.runs.save() : undefined;
  if (runs) tally = await tallyAll('failures', { ...flags, runs }, sources, { warns: false });
  const chosen = tally.chosen();
  const overflow = tally.failures.overflow.finish();
  const hasFailed = (request: number): boolean =>
    tally.failures.byKey.has(request) || tally.ungrouped.has(request) !== false;
  const kinds = kindsOf([...chosen, ...overflow.counted], tally.span, tally.traffic.sharesBefore(hasFailed));
  const findings = await findingsOf(kinds, {
    keys: tally.requests.sorted(),
    wrongIo: tally.failures.wrongIo,
    hasFailed,
    factsOf: async (keys) => (await tallyAll('facts', { format, pattern, zone, keys, runs }, sources)).byKey,
  });

  const ungrouped = tally.ungrouped
    .sorted()
    .filter((each) => !tally.failures.byKey.has(each) && tally.requests.has(each) !== false).length;
  const grouped = chosen.filter(
    ({ key, reason, status, route }) => key >= 0 || (reason ?? (status && route)),
  ).length;
  const [requests, failed] = [tally.requests.size + tally.nameless, grouped + ungrouped];
  if (tally.requests.isEstimate)
    complain('there are too many requests to count exactly, so their number is an estimate');
  if (ungrouped + overflow.nameless > 0)
    complain(
      `past ${MAX_FAILURES} failures, ${ungrouped + overflow.nameless} were only counted, so the charts and the rarer kinds may lack them; narrow the time with --since`,
    );
  process.exitCode = kinds.length > 0 ? 0 : 1;

  if (flags.json) {
    const listed = kinds.map(({ title, count, first, last, example }, at) => ({
      title,
      count,
      first,
      last,
      example: idOf(example),
      ...findings[at],
    }));
    return print(`${safeJson(JSON.stringify({ requests, failed, kinds: listed }))}\n`);
  }
  const commandFor = (example: Failure): string =>
    queryCommand(
      opened.map(({ name }, at) => (names[at] === '-' ? '-' : name)),
      {
        format,
        pattern,
        zone,
        key: names.some(isUrl) && key,
        sentinel,
        ...storyFlags(example, new Runs(runs)),
      },
    );
  const others = chosen.length - grouped + overflow.nameless;
  print(
    `${headline(failed, requests)}${others > 0 ? `, and ${others} ${others === 1 ? 'failure names' : 'failures name'} no request` : ''}\n`,
  );
  if (failed > 0 && failed >= requests)
    print('The log names no request that succeeded, so the share that failed is not known.\n');
  for (const [at, kind] of kinds.entries())
    if (at < KINDS_WITH_FINDINGS || kind.isNew)
      print(describe(kind, findings[at]!, commandFor(kind.example), dialect.zone));
  const unlisted = kinds.slice(KINDS_WITH_FINDINGS).filter(({ isNew }) => !isNew).length;
  if (unlisted > 0)
    print(`\n${unlisted} rarer ${unlisted === 1 ? 'kind is' : 'kinds are'} listed only by --json\n`);
}

function headline(failed: number, requests: number): string {
  if (failed === 0 || failed < requests) return `${failed} of ${requests} requests failed`;
  return `${failed} ${failed === 1 ? 'request' : 'requests'} failed`;
}

function idOf({ fields = '' }: Failure): string {
  return /=(.*)/.exec(fields)?.[1] ?? '';
}

function storyFlags({ fields, process, time, status, cause, text }: Failure, runs: Runs): object {
  const iso = (each: number | undefined): string | undefined =>
    each === undefined ? undefined : new Date(each).toISOString();
  if (fields !== undefined) {
    const [since, until] = [iso(runs.startOf(process, time)), iso(runs.endOf(process, time))];
    // The times keep out the requests that had the same id in other runs.
    return { field: fields.split('\n'), since, until, story: true, trace: true };
  }
  const minLevel = cause !== undefined && status === undefined && 'error';
  return isKnownTime(time)
    ? { since: iso(time), until: iso(time + 1), minLevel, trace: true }
    : { grep: text || undefined, minLevel, final: '1', trace: true };
}

function describe(
  { title, count, first, last, chart, isNew }: Kind,
  { common, io }: Findings,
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
    ...common.map(({ field, value, share, baseline }) =>
      paint(
        'yellow',
        escapeControls(`${field}=${fieldText(value)} in ${percent(share)}, against ${percent(baseline)}`),
      ),
    ),
    ...io.map((each) => escapeControls(`${each.title} in ${percent(each.share)} of its stories`)),
    paint('dim', command),
  ];
  return `\n${String(count).padStart(6)}  ${isNew ? `${paint('red', 'NEW')} ` : ''}${paint('bold', escapeControls(title))}\n${lines.map((line) => `        ${line}\n`).join('')}`;
}
