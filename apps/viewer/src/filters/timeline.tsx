import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { count, dayAndClock, duration } from '../format.js';
import { Icon } from '../icon.js';
import type { Timeline as Bars } from '../protocol.js';
import type { Go } from '../state/address.js';
import { Chart, STACKED } from './chart.js';
import { ErrorStrip } from './error-strip.js';

interface Props {
  readonly timeline: Bars;
  readonly zone: string;
  readonly hasRange: boolean;
  readonly go: Go;
}

export function Timeline({ timeline, zone, hasRange, go }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart | undefined>(undefined);
  const [pointed, setPointed] = useState<number | undefined>(undefined);
  const anchor = useRef(0);
  const { start, stepMs, edges, counts } = timeline;
  const last = edges.length - 2;
  const choose = (from: number, to: number): void =>
    go({ since: String(start + from * stepMs), until: String(start + (to + 1) * stepMs) });
  // The chart outlives this render.
  const select = useRef(choose);
  select.current = choose;

  useLayoutEffect(() => {
    const created = (chart.current = new Chart(element.current!, timeline, {
      onSelect: (from, to) => select.current(from, to),
      onPoint: setPointed,
    }));
    const redraw = (): void => created.redraw(element.current!);
    const [resizing, scheme] = [new ResizeObserver(redraw), matchMedia('(prefers-color-scheme: dark)')];
    resizing.observe(element.current!);
    scheme.addEventListener('change', redraw);
    return () => (resizing.disconnect(), scheme.removeEventListener('change', redraw), created.destroy());
  }, []);
  useEffect(() => chart.current!.show(timeline), [timeline]);

  function onKeyDown(event: KeyboardEvent): void {
    const now = Math.min(pointed ?? 0, last);
    const next = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: last, Enter: now }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const bar = Math.min(Math.max(next, 0), last);
    if (!event.shiftKey && event.key !== 'Enter') anchor.current = bar;
    const ends = [Math.min(anchor.current, bar), Math.max(anchor.current, bar)] as const;
    if (event.key !== 'Enter') return (setPointed(bar), chart.current!.highlight(...ends));
    select.current(...ends);
    leave();
  }
  function leave(): void {
    anchor.current = 0;
    setPointed(undefined);
    chart.current!.highlight();
  }

  const bar = pointed !== undefined && pointed <= last ? pointed : undefined;
  const [from, to] = (bar === undefined ? [edges[0]!, edges.at(-1)!] : [edges[bar]!, edges[bar + 1]!]).map(
    (edge) => dayAndClock(edge, stepMs < 1000),
  );
  const span = `${from!.join(' ')} – ${from![0] === to![0] ? to![1] : to!.join(' ')}`;
  const levels = bar === undefined ? [] : STACKED.filter((level) => counts[level][bar]! > 0);
  const errors = counts.error.map((each, at) => each + counts.fatal[at]!);
  return (
    <section class="timeline" aria-label="Timeline">
      <div class="caption">
        <span class="span">{span}</span>
        <span class="zone">{zone}</span>
        {hasRange && (
          <button class="chip" onClick={() => go({ since: undefined, until: undefined })}>
            Clear time range <Icon name="close" />
          </button>
        )}
        <span class="readout">
          {bar === undefined && `${duration(stepMs)} a bar · drag to choose a range`}
          {levels.map((level) => (
            <span key={level}>
              <span class={`swatch ${level}`} />
              {count(counts[level][bar!]!)} {level}
            </span>
          ))}
        </span>
      </div>
      {errors.some(Boolean) && (
        <ErrorStrip
          errors={errors}
          onDrag={(from, to) => chart.current!.highlight(from, to)}
          onSelect={choose}
        />
      )}
      <div
        ref={element}
        class="chart"
        role="slider"
        tabIndex={0}
        aria-label="Time range. Arrows move, Shift extends, Enter chooses"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={bar ?? 0}
        aria-valuetext={[span, ...levels.map((level) => `${counts[level][bar!]} ${level}`)].join(', ')}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
    </section>
  );
}
