import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { count } from '../format.js';
import { MiniChart } from '../mini-chart.js';

interface Props {
  readonly errors: readonly number[];
  /** The bars that a drag covers so far, or none once it is over. */
  onDrag(from?: number, to?: number): void;
  onSelect(from: number, to: number): void;
}

/** The errors on a scale of their own. Dragging chooses bars, as on the chart below it. */
export function ErrorStrip({ errors, onDrag, onSelect }: Props): JSX.Element {
  const anchor = useRef<number | undefined>(undefined);
  const most = Math.max(...errors);
  function barAt({ currentTarget, clientX }: PointerEvent): number {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    return Math.min(Math.max(Math.floor(((clientX - left) / width) * errors.length), 0), errors.length - 1);
  }
  function report(event: PointerEvent, to: Props['onSelect']): void {
    if (anchor.current === undefined) return;
    to(Math.min(anchor.current, barAt(event)), Math.max(anchor.current, barAt(event)));
  }
  function start(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    anchor.current = barAt(event);
  }
  function stop(): void {
    anchor.current = undefined;
    onDrag();
  }
  return (
    <div class="strip" role="img" aria-label={`Errors over time, up to ${count(most)} a bar`}>
      <span>
        errors
        <br />≤ {most.toLocaleString('en', { notation: 'compact' })}
      </span>
      <div
        onPointerDown={start}
        onPointerMove={(event) => report(event, onDrag)}
        onPointerUp={(event) => report(event, onSelect)}
        onLostPointerCapture={stop}
      >
        <MiniChart counts={errors} />
      </div>
    </div>
  );
}
