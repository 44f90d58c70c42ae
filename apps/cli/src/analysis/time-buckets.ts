import type { Zone } from '@log-message/reader/internal';

export interface Span {
  readonly first: number;
  readonly last: number;
}

const CHART_BARS = 24;
const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
];

/** How many of the times fall in each equal part of the span. */
export function chartOf(times: readonly number[], { first, last }: Span): number[] {
  const chart = Array<number>(CHART_BARS).fill(0);
  for (const time of times) {
    const bar = Math.floor(((time - first) / (last - first) || 0) * CHART_BARS);
    chart[Math.min(Math.max(bar, 0), CHART_BARS - 1)]!++;
  }
  return chart;
}

/** Up to about `most` buckets that cover the span, and start at round times of the zone. */
export function roundBuckets(
  { first, last }: Span,
  most: number,
  zone: Zone,
): { start: number; stepMs: number; bars: number } {
  const stepMs =
    STEPS.find((step) => (last - first) / step < most) ?? Math.ceil((last - first + 1) / most / DAY) * DAY;
  if (!(first <= last)) return { start: 0, stepMs, bars: 0 };
  const start = Math.floor((first + zone(first)) / stepMs) * stepMs - zone(first);
  return { start, stepMs, bars: Math.floor((last - start) / stepMs) + 1 };
}
