import uPlot from 'uplot';
import { dayAndClock } from '../format.js';
import type { Severity, Timeline } from '../protocol.js';

/** From the bottom up, so that trouble has a base line to be compared on. */
export const STACKED: readonly Severity[] = ['fatal', 'error', 'warn', 'info', 'debug', 'trace'];
/** One error among thousands of lines must still show. */
const LEAST_HEIGHT = 0.025;
const TICK_PIXELS = 90;
const TICKS_MS = [1, 10, 100, 1e3, 6e4].flatMap((unit) =>
  (unit < 1e3 ? [1, 2, 5] : [1, 2, 5, 10, 15, 30]).map((each) => each * unit),
);
const HOURS_MS = [1, 2, 3, 6, 12, 24].map((hours) => hours * 36e5);

export interface ChartEvents {
  /** The bars from one to the other, both included. */
  onSelect(from: number, to: number): void;
  onPoint(bar: number | undefined): void;
}

/** Bars by level. Its x axis counts bars, so that the server alone needs to know the zone. */
export class Chart {
  readonly #plot: uPlot;
  #timeline: Timeline;

  constructor(element: HTMLElement, timeline: Timeline, events: ChartEvents) {
    this.#timeline = timeline;
    const colour = (name: string) => () => getComputedStyle(element).getPropertyValue(`--${name}`);
    const barAt = (plot: uPlot, left: number): number =>
      Math.min(Math.max(Math.round(plot.posToVal(left, 'x')), 0), this.#bars - 1);
    const axis = {
      stroke: colour('faint'),
      font: '11px Inter, system-ui, sans-serif',
      ticks: { show: false },
      gap: 2,
    };
    const bars = uPlot.paths.bars!({ size: [0.86, 40] });
    const options: uPlot.Options = {
      width: element.clientWidth,
      height: element.clientHeight,
      padding: [6, 32, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: true, y: false, setScale: false, dist: 3 } },
      scales: {
        x: { time: false, range: () => [-0.5, this.#bars - 0.5] },
        y: { range: (_plot, _least, most) => [0, most || 1] },
      },
      axes: [
        {
          ...axis,
          size: 20,
          grid: { show: false },
          splits: () => this.#ticks(element.clientWidth),
          values: (_plot, ticks) => this.#labels(ticks),
        },
        {
          ...axis,
          size: 46,
          space: 26,
          incrs: Array.from({ length: 24 }, (_, at) => [1, 2, 5][at % 3]! * 10 ** Math.floor(at / 3)),
          grid: { stroke: colour('line'), width: 1 },
          values: (_plot, ticks) =>
            ticks.map((tick) => (tick === 0 ? '' : tick.toLocaleString('en', { notation: 'compact' }))),
        },
      ],
      // Each series is the sum up to its level, and the tallest is drawn first.
      series: [
        {},
        ...STACKED.toReversed().map((level) => ({
          paths: bars,
          fill: colour(`${level}-bar`),
          width: 0,
          points: { show: false },
        })),
      ],
      hooks: {
        setCursor: [
          (plot) => events.onPoint(plot.cursor.left! < 0 ? undefined : barAt(plot, plot.cursor.left!)),
        ],
        setSelect: [
          (plot) => {
            const { left, width } = plot.select;
            if (width > 0) events.onSelect(barAt(plot, left), barAt(plot, left + width));
            this.highlight();
          },
        ],
      },
    };
    this.#plot = new uPlot(options, stack(timeline), element);
  }

  get #bars(): number {
    return this.#timeline.edges.length - 1;
  }

  show(timeline: Timeline): void {
    this.#timeline = timeline;
    this.#plot.setData(stack(timeline));
  }

  /** Marks these bars, or none. */
  highlight(from?: number, to = from): void {
    const plot = this.#plot;
    const [left, right] =
      from === undefined ? [0, 0] : [plot.valToPos(from - 0.5, 'x'), plot.valToPos(to! + 0.5, 'x')];
    plot.setSelect({ left, width: right - left, top: 0, height: plot.over.clientHeight }, false);
  }

  /** After a change of size or of colours. */
  redraw({ clientWidth: width, clientHeight: height }: HTMLElement): void {
    this.#plot.setSize({ width, height });
    this.show(this.#timeline);
  }

  destroy(): void {
    this.#plot.destroy();
  }

  /** At the left edges of bars that start at a round time. */
  #ticks(width: number): number[] {
    const { edges, stepMs } = this.#timeline;
    const leastBars = Math.ceil((this.#bars * TICK_PIXELS) / width);
    const tickMs = [...TICKS_MS, ...HOURS_MS].find((ms) => ms >= leastBars * stepMs && ms % stepMs === 0);
    const isRound = (bar: number): boolean =>
      tickMs ? Date.parse(`${edges[bar]!.slice(0, 23)}Z`) % tickMs === 0 : bar % leastBars === 0;
    return [...Array(this.#bars).keys()].filter(isRound).map((bar) => bar - 0.5);
  }

  /** With no more digits than tell them apart. */
  #labels(ticks: number[]): string[] {
    const times = ticks.map((tick) => dayAndClock(this.#timeline.edges[tick + 0.5] ?? ''));
    const length = [5, 8].find((each) => times.every(([, clock]) => !/[1-9]/.test(clock.slice(each)))) ?? 12;
    const showsDays = this.#timeline.stepMs >= 6 * 36e5;
    return times.map(([day, clock]) =>
      showsDays || clock === '00:00:00.000' ? day : clock.slice(0, length),
    );
  }
}

function stack({ counts, edges }: Timeline): uPlot.AlignedData {
  const bars = [...Array(edges.length - 1).keys()];
  const least =
    LEAST_HEIGHT *
    Math.max(...bars.map((bar) => STACKED.reduce((sum, level) => sum + counts[level][bar]!, 0)));
  let heights = bars.map(() => 0);
  const sums = STACKED.map((level, rank) => {
    const raised = (height: number, count: number): number =>
      count === 0
        ? height
        : rank <= STACKED.indexOf('warn')
          ? height + Math.max(count, least)
          : Math.max(height + count, least);
    return (heights = heights.map((height, bar) => raised(height, counts[level][bar]!)));
  });
  return [bars, ...sums.reverse()];
}
