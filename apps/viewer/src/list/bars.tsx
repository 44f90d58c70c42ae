import type { JSX } from 'preact';
import { count, counted, duration, percent } from '../format.js';
import { Icon } from '../icon.js';
import type { StorySummary, Summary } from '../protocol.js';
import type { Go } from '../state/address.js';

interface ListBarProps {
  readonly summary: Summary;
  readonly showsFailures: boolean;
  readonly paused: boolean;
  readonly go: Go;
}

/** Says that the counts beside it are not final. */
function Progress({ loading, searching, live }: Summary): JSX.Element | null {
  if (loading !== undefined) return <span>Reading {percent(loading)}</span>;
  // The search of a live log is often a few lines behind.
  if (searching === undefined || (live && searching >= 0.99)) return null;
  return <span>Searching {percent(Math.min(searching, 0.99))}</span>;
}

/** The choice of list, and how the reading stands. */
export function ListBar({ summary, showsFailures, paused, go }: ListBarProps): JSX.Element {
  const { total, matches, newer, failures, loading, live, ended } = summary;
  const found = matches + newer;
  return (
    <div class="bar">
      <button
        class="tab"
        aria-pressed={!showsFailures}
        onClick={() => go({ list: undefined, kind: undefined })}
      >
        Items
      </button>
      <button
        class="tab"
        aria-pressed={showsFailures}
        onClick={() => go({ list: 'failed', kind: undefined, item: undefined })}
      >
        Failed requests <span class={failures > 0 ? 'pill alarm' : 'pill'}>{count(failures)}</span>
      </button>
      <p class="standing" role="status" aria-live={live || loading !== undefined ? 'off' : 'polite'}>
        <Progress {...summary} />
        {live && <span class={paused ? 'pulse paused' : 'pulse'}>{paused ? 'Paused' : 'Live'}</span>}
        {ended && <span>The input has ended</span>}
        {!showsFailures && (
          <span>
            <strong>{found === total ? counted(total, 'item') : counted(found, 'match', 'matches')}</strong>
            {found !== total && ` of ${count(total)}`}
          </span>
        )}
      </p>
    </div>
  );
}

export function StoryBar({
  story,
  summary,
  go,
}: {
  story: StorySummary;
  summary: Summary;
  go: Go;
}): JSX.Element {
  const steps = summary.matches;
  const { requestId, label, reason, status, durationMs, cut, hasTrace, isTrace } = story;
  return (
    <div class="bar story">
      <button class="button" onClick={() => go({ request: undefined })}>
        <Icon name="back" /> Back to the list
      </button>
      <h2>
        {isTrace ? 'Trace' : 'Request'} <bdi>{requestId}</bdi>
      </h2>
      {label && <bdi class="route">{label}</bdi>}
      {reason && <span class="badge error">{reason}</span>}
      {hasTrace && !isTrace && (
        <button class="button" onClick={() => go({ trace: '1' })}>
          Show trace
        </button>
      )}
      <p class="standing" role="status">
        <Progress {...summary} />
        {status !== undefined && <span>Status {status}</span>}
        {durationMs !== undefined && <span>{duration(durationMs)}</span>}
        <strong>{cut ? `Only the first and last ${count(steps / 2)} steps` : counted(steps, 'step')}</strong>
      </p>
    </div>
  );
}

export function KindBar({ title, requests, go }: { title: string; requests: number; go: Go }): JSX.Element {
  return (
    <div class="bar story">
      <button class="button" onClick={() => go({ kind: undefined })}>
        <Icon name="back" /> All kinds
      </button>
      <bdi class="route">{title}</bdi>
      <p class="standing">
        <strong>{counted(requests, 'request')}</strong>
      </p>
    </div>
  );
}
