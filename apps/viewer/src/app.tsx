import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CopyButton } from './copy-button.js';
import { DetailPanel } from './detail/detail-panel.js';
import { Facets } from './filters/facets.js';
import { SearchBox } from './filters/search-box.js';
import { Timeline } from './filters/timeline.js';
import { Icon } from './icon.js';
import { Results } from './list/results.js';
import { Notices } from './notices.js';
import { toParams, useAddress } from './state/address.js';
import { apiUrl } from './state/api.js';
import { useSummary } from './state/use-summary.js';

export function App(): JSX.Element {
  const [address, go] = useAddress();
  const { q, level, tag, since, until, kind, request, trace } = address;
  const wanted = toParams({ q, level, tag, since, until, kind, request, trace }).toString();
  // While the reader is away from a live list's end, it holds only the items that there were then.
  const [held, hold] = useState<{ filter: string; upTo: number } | undefined>(undefined);
  const paused = held?.filter === wanted;
  const [ended, setEnded] = useState(false);
  const { summary, filter, upTo, trouble } = useSummary(wanted, paused && !ended ? held.upTo : undefined);
  useEffect(() => setEnded(summary?.ended ?? false), [summary?.ended]);
  const pause = (now: boolean): void =>
    hold(!now ? undefined : paused ? held : { filter: wanted, upTo: summary!.total });

  const names = summary?.sources.map((name) => name.replace(/^(?!\w+:\/\/).*[\\/]/, '')).join(', ');
  useEffect(() => void (document.title = names ? `${names} · logmsg` : 'logmsg'), [names]);
  useEffect(() => {
    function onKey({ key, target }: KeyboardEvent): void {
      if (key !== 'Escape' || target instanceof HTMLInputElement) return;
      if (address.item !== undefined) go({ item: undefined }, true);
      else go(address.request === undefined ? { kind: undefined } : { request: undefined });
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [address]);
  const showsFailures = address.list === 'failed' && request === undefined;
  const progress = summary?.loading ?? summary?.searching;

  return (
    <>
      <header>
        <h1 title={summary?.sources.join('\n')}>
          <img src="/icon.svg" alt="" />
          <span>{names ?? 'logmsg'}</span>
        </h1>
        <SearchBox applied={q ?? ''} mistake={filter === wanted ? summary?.mistake : undefined} go={go} />
        <div class="actions">
          {!showsFailures && (
            <CopyButton label="Copy command" title={summary?.command} text={() => summary?.command ?? ''} />
          )}
          <a
            class="button"
            href={apiUrl('download', showsFailures ? `${wanted}&list=failed` : wanted)}
            download
            title="This list, as JSON Lines"
          >
            <Icon name="download" />
            <span class="label">Download</span>
          </a>
        </div>
        {(progress !== undefined || (filter !== wanted && !trouble)) && (
          <progress aria-label="Progress" value={progress} />
        )}
      </header>
      <main class={trouble && 'stale'}>
        <Notices notices={summary?.notices ?? []} trouble={trouble} go={go} />
        {summary?.timeline && !summary.story && (
          <Timeline
            timeline={summary.timeline}
            zone={summary.zone}
            hasRange={(since ?? until) !== undefined}
            go={go}
          />
        )}
        <div class="panes">
          {summary && !summary.story && summary.total > 0 && (
            <Facets summary={summary} address={address} go={go} />
          )}
          {summary && (
            <Results
              summary={summary}
              filter={filter!}
              upTo={upTo}
              paused={paused}
              pause={pause}
              address={address}
              go={go}
            />
          )}
          {address.item !== undefined && <DetailPanel filter={filter ?? wanted} address={address} go={go} />}
        </div>
      </main>
    </>
  );
}
