import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from '../icon.js';
import type { Row } from '../protocol.js';
import { ask } from '../state/api.js';
import { useRows } from '../state/use-rows.js';
import type { Column } from './columns.js';
import { ROW_HEIGHT, useVirtualRows } from './use-virtual-rows.js';

export interface Place {
  top: number;
  active?: number;
  /** The item that was open then. */
  openId?: number;
}

interface Props {
  readonly kind: 'items' | 'failures';
  /** Further classes, by which a story is laid out. */
  readonly layout: string;
  readonly query: string;
  readonly upTo: number | undefined;
  readonly version: string;
  readonly count: number;
  readonly columns: readonly Column[];
  readonly openId: number | undefined;
  /** Whether it keeps the newest row in view. */
  readonly follows: boolean;
  /** Where the reader left each list, to come back to. */
  readonly place: Place;
  onOpen(row: Row): void;
  onScroll(atEnd: boolean): void;
  onRemove(path: string): void;
}

export function List(props: Props): JSX.Element {
  const { kind, query, upTo, version, count, columns, openId, follows, place, onOpen, onScroll, onRemove } =
    props;
  const element = useRef<HTMLDivElement>(null);
  const { first, last, height, top, perScreen, firstInView, reveal } = useVirtualRows(element, count);
  const rowAt = useRows(query, upTo, version, first, last);
  const [active, setActive] = useState(
    openId === undefined || openId === place.openId ? place.active : undefined,
  );
  Object.assign(place, { active, openId });

  // After a reload or a new search, or on the way into a story, the open item is brought into view.
  useEffect(() => {
    if (openId === undefined || active !== undefined) return;
    const stop = new AbortController();
    ask<number>('position', `${query}&item=${openId}`, stop.signal).then(
      (at) => {
        if (at < 0) return;
        for (const row of [Math.min(at + (perScreen >> 1), count - 1), at]) reveal(row);
        setActive(at);
        onScroll(false);
      },
      () => {},
    );
    return () => stop.abort();
  }, [perScreen > 1]);

  useLayoutEffect(() => {
    const { scrollHeight, clientHeight } = element.current!;
    if (follows) place.top = Math.max(0, scrollHeight - clientHeight);
    if (follows || element.current!.scrollTop === 0) element.current!.scrollTop = place.top;
  }, [follows, follows && version, follows && count, follows && perScreen]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isInView = active !== undefined && active >= first && active <= last;
    const from = isInView ? active : firstInView();
    const step = isInView ? 1 : 0;
    const moves: Record<string, number> = {
      ...{ ArrowDown: from + step, j: from + step, ArrowUp: from - step, k: from - step },
      ...{
        PageDown: from + perScreen,
        PageUp: from - perScreen,
        Home: 0,
        End: count - 1,
        Enter: from,
        ' ': from,
      },
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    const next = Math.min(Math.max(moves[event.key]!, 0), count - 1);
    setActive(next);
    reveal(next);
    // A move within the screen scrolls nothing, but new rows must not carry the reader's row away.
    onScroll(event.key === 'End');
    const row = rowAt(next);
    if (row && (openId !== undefined || event.key === 'Enter' || event.key === ' ')) onOpen(row);
  }

  const shown = Array.from({ length: last - first + 1 }, (_, at) => [first + at, rowAt(first + at)] as const);
  return (
    <div class={`list ${kind} ${props.layout}`}>
      <div class="row heads">
        {columns.map(({ title, kind, path, width }) => (
          <div key={`${kind} ${title}`} class={`cell ${kind}`} style={{ width }}>
            <span>{title}</span>
            {path !== undefined && (
              <IconButton icon="close" label={`Remove the column ${path}`} onClick={() => onRemove(path)} />
            )}
          </div>
        ))}
      </div>
      <div
        ref={element}
        id="list"
        class="scroller"
        role="grid"
        tabIndex={0}
        aria-label={kind === 'items' ? 'Items' : 'Failed requests'}
        aria-rowcount={count}
        aria-busy={shown.some(([, row]) => !row)}
        aria-activedescendant={shown.some(([at, row]) => at === active && row) ? `row-${active}` : undefined}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          const atEnd = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT;
          // Following the end is no move of the reader's, and must not undo a pause.
          if (scrollTop === place.top) return;
          // New rows move the end away too, but only the reader moves upward.
          if (atEnd || scrollTop < place.top) onScroll(atEnd);
          place.top = scrollTop;
        }}
      >
        <div class="extent" style={{ height: `${height}px` }}>
          <div role="rowgroup" class="rows" style={{ top: `${top}px` }}>
            {shown.map(([at, row]) =>
              row ? (
                <div
                  key={at}
                  id={`row-${at}`}
                  role="row"
                  class={[
                    'row',
                    row.severity,
                    at === active && 'active',
                    row.late && 'late',
                    kind === 'items' && row.summary && 'summary',
                  ]
                    .filter(Boolean)
                    .join(' ')}
                  aria-rowindex={at + 1}
                  aria-selected={row.id === openId}
                  onClick={() => (setActive(at), onOpen(row))}
                >
                  {columns.map(({ title, kind, width, cell }) => (
                    <div key={`${kind} ${title}`} role="gridcell" class={`cell ${kind}`} style={{ width }}>
                      {cell(row)}
                    </div>
                  ))}
                </div>
              ) : (
                <div key={at} class="row coming" />
              ),
            )}
          </div>
        </div>
      </div>
    </div>
  );
}
