import * as report from '@log-message/report';
import { askPerl } from './ask-perl.js';
import type { Check } from './check.js';

interface Answers {
  ranges: (string[] | null)[];
  /** By mode, then by reason. */
  shown: Record<string, string>[];
}

const GROUPS = ['ALL', 'NONE', 'FATAL', 'USER', 'SYSTEM', 'PROGRAM'];

function orNull<Result>(fn: () => Result): Result | null {
  try {
    return fn();
  } catch {
    return null;
  }
}

function shownIn(mode: 0 | 1 | 2 | 3, reason: report.Reason): string {
  let lines: string[] = [];
  const dispatcher = report.addDispatcher('judge', (_level, text) => (lines = text.split('\n')), { mode });
  const threw = orNull(() => void report[reason.toLowerCase() as Lowercase<report.Reason>]('text')) === null;
  dispatcher.close();
  return `${lines[0] ?? 'nothing'}, ${['no place', 'no place', 'location'][lines.length] ?? 'stack'}, ${threw ? 'throws' : 'returns'}`;
}

export const perlLogReport: Check = (_shared, tally) => {
  const reasons = report.expandReasons('ALL');
  const ends = ['', ...reasons];
  const singles = [
    ...reasons,
    ...GROUPS,
    'NOSUCH',
    ...ends.flatMap((from) => ends.map((to) => `${from}-${to}`)),
  ];
  const specs = [
    ...singles,
    ...singles.map((spec, index) => `${spec},${singles[(index * 7) % singles.length]}`),
  ];
  // Perl refuses a range of one reason, such as `PANIC-`. We take it as that reason, so Perl is asked for that.
  const forPerl = (part: string): string => part.replace(/^(\w+)-\1$|^-(TRACE)$|^(PANIC)-$/, '$1$2$3');
  const asked = specs.map((spec) => spec.split(',').map(forPerl).join());
  const { ranges, shown } = askPerl<Answers>('log-report.pl', { specs: asked, reasons });

  specs.forEach((spec, index) =>
    tally.same(
      spec,
      orNull(() => report.expandReasons(spec)),
      ranges[index],
    ),
  );
  for (const mode of [0, 1, 2, 3] as const) {
    for (const reason of reasons)
      tally.same(`${reason} in mode ${mode}`, shownIn(mode, reason), shown[mode]![reason]);
  }
};
