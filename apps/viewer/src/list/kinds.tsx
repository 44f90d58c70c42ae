import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count, dayAndClock, share } from '../format.js';
import { MiniChart } from '../mini-chart.js';
import type { KindRow } from '../protocol.js';
import { useAnswer } from '../state/use-answer.js';
import type { Place } from './list.js';

const PARTIAL = 'partial ';

interface Props {
  readonly filter: string;
  readonly version: string;
  /** The sources are still being read or searched. */
  readonly isPartial: boolean;
  readonly failures: number;
  readonly place: Place;
  onOpen(title: string): void;
}

export function Kinds({ filter, version, isPartial, failures, place, onOpen }: Props): JSX.Element {
  const [answer, answered] = useAnswer<KindRow[]>('kinds', filter, isPartial ? PARTIAL + version : version);
  const kinds = Array.isArray(answer) ? answer : [];
  const [active, setActive] = useState(place.active);
  place.active = active;
  useEffect(
    () => document.getElementById(`kind-${active}`)?.scrollIntoView({ block: 'nearest' }),
    [active, kinds.length],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const [from, step] = [active ?? 0, active === undefined ? 0 : 1];
    const moves = {
      ArrowDown: from + step,
      j: from + step,
      ArrowUp: from - step,
      k: from - step,
      Home: 0,
      End: Infinity,
      Enter: from,
      ' ': from,
    };
    if (
      !Object.hasOwn(moves, event.key) ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      kinds.length === 0
    )
      return;
    event.preventDefault();
    const next = Math.min(Math.max(moves[event.key as keyof typeof moves], 0), kinds.length - 1);
    setActive(next);
    if (event.key === 'Enter' || event.key === ' ') onOpen(kinds[next]!.title);
  }

  const unlisted = failures - kinds.reduce((sum, kind) => sum + kind.count, 0);
  return (
    <>
      <div
        id="list"
        class="scroller kinds"
        role="grid"
        tabIndex={0}
        aria-label="Failed requests"
        aria-busy={!answer}
        aria-activedescendant={kinds[active!] && `kind-${active}`}
        onKeyDown={onKeyDown}
      >
        {kinds.map((kind, at) => (
          <div
            key={kind.title}
            id={`kind-${at}`}
            role="row"
            class={at === active ? 'kind active' : 'kind'}
            onClick={() => (setActive(at), onOpen(kind.title))}
          >
            <Kind {...kind} />
          </div>
        ))}
      </div>
      {!answer && <p class="aside">Comparing them with the requests that succeeded…</p>}
      {answered?.startsWith(PARTIAL) && <p class="aside">Still counting, so these numbers may grow…</p>}
      {answer instanceof Error && <p class="aside">The kinds can't be shown: {answer.message}</p>}
      {kinds.length >= 200 && unlisted > 0 && (
        <p class="aside">{count(unlisted)} more are of rarer kinds. Search to find them.</p>
      )}
    </>
  );
}

function Kind(kind: KindRow): JSX.Element {
  const { title, count: number, first, last, chart, isNew, common, io } = kind;
  const [[firstDay, from], [lastDay, to]] = [dayAndClock(first, false), dayAndClock(last, false)];
  const [, what = title, where] = /^(.*) (at \S.*:\d+\)?)$/.exec(title) ?? [];
  return (
    <>
      <div role="gridcell" class="amount">
        {count(number)}
      </div>
      <div role="gridcell" class="what">
        <p class="title">
          {isNew && <span class="pill alarm">New</span>} <bdi>{what}</bdi>{' '}
          {where && <bdi class="where">{where}</bdi>}
        </p>
        {io.map((operation) => (
          <p key={operation.title} class="hint io">
            <bdi>{operation.title}</bdi> in {share(operation.share)} of its stories
          </p>
        ))}
        {common.map((hint) => (
          <p key={`${hint.field}=${hint.value}`} class="hint">
            <bdi>
              {hint.field}={hint.value}
            </bdi>{' '}
            in {share(hint.share)}, against {share(hint.baseline)}
          </p>
        ))}
      </div>
      <div role="gridcell" class="over-time">
        <MiniChart counts={chart} />
        {first && (firstDay === lastDay ? `${from} – ${to}` : `${firstDay} – ${lastDay}`)}
      </div>
    </>
  );
}
