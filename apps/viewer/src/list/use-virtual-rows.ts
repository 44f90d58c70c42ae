import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { useUpdate } from '../state/use-update.js';

export const ROW_HEIGHT = 26;
/** The virtualizer keeps a record for each thing that it places, so it places rows in blocks. */
const BLOCK = 10;
/** Browsers allow an element little more. A longer list scrolls faster than its bar. */
const MAX_HEIGHT = 16e6;

export interface VirtualRows {
  readonly first: number;
  readonly last: number;
  readonly height: number;
  /** Of the first row, in the element. */
  readonly top: number;
  readonly perScreen: number;
  /** The first row that is wholly in view. */
  firstInView(): number;
  reveal(row: number): void;
}

export function useVirtualRows(element: RefObject<HTMLElement | null>, count: number): VirtualRows {
  const update = useUpdate();
  const size = useMemo(() => ({ full: 0 }), []);
  size.full = count * ROW_HEIGHT;
  const view = (): number => element.current?.clientHeight ?? 0;
  const scale = (): number => (size.full > MAX_HEIGHT ? (size.full - view()) / (MAX_HEIGHT - view()) : 1);
  const offset = (): number => (element.current?.scrollTop ?? 0) * scale();

  const virtualizer = useMemo(
    () =>
      new Virtualizer<HTMLElement, Element>({
        count: 0,
        overscan: 2,
        getScrollElement: () => element.current,
        estimateSize: () => BLOCK * ROW_HEIGHT,
        observeElementRect,
        observeElementOffset: (instance, report) =>
          observeElementOffset(instance, (_, moving) => (report(offset(), moving), update())),
        scrollToFn: elementScroll,
        onChange: () => update(),
      }),
    [],
  );
  virtualizer.setOptions({ ...virtualizer.options, count: Math.ceil(count / BLOCK) });
  // As the list grows, the same place on the bar stands for another row.
  virtualizer.scrollOffset = offset();
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());

  const blocks = virtualizer.getVirtualIndexes();
  const first = (blocks[0] ?? 0) * BLOCK;
  return {
    first,
    last: Math.min(((blocks.at(-1) ?? 0) + 1) * BLOCK, count) - 1,
    height: Math.min(size.full, MAX_HEIGHT),
    top: Math.round(first * ROW_HEIGHT - offset() + offset() / scale()),
    perScreen: Math.max(1, Math.floor(view() / ROW_HEIGHT) - 1),
    firstInView: () => Math.ceil(offset() / ROW_HEIGHT),
    reveal(row) {
      const [top, bottom] = [row * ROW_HEIGHT, (row + 1) * ROW_HEIGHT];
      if (top < offset()) element.current!.scrollTop = Math.floor(top / scale());
      else if (bottom > offset() + view())
        element.current!.scrollTop = Math.ceil((bottom - view()) / scale());
    },
  };
}
