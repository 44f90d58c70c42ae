import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { counted } from '../format.js';
import { Icon } from '../icon.js';
import type { Summary } from '../protocol.js';
import { NO_FILTER, toggled, toParams, type Address, type Go } from '../state/address.js';
import { KindBar, ListBar, StoryBar } from './bars.js';
import { FAILURE_COLUMNS, itemColumns } from './columns.js';
import { Kinds } from './kinds.js';
import { List, type Place } from './list.js';

interface Props {
  readonly summary: Summary;
  /** What the summary answers. */
  readonly filter: string;
  readonly upTo: number | undefined;
  readonly paused: boolean;
  readonly address: Address;
  readonly go: Go;
  pause(paused: boolean): void;
}

export function Results({ summary, filter, upTo, paused, address, go, pause }: Props): JSX.Element {
  const { story, matches, failures, ofKind, newer, live, loading, searching, version } = summary;
  const showsFailures = !story && address.list === 'failed';
  const list = `${filter}&${toParams({ list: showsFailures ? 'failed' : undefined })}`;
  const places = useRef(new Map<string, Place>()).current;
  const place = places.get(list) ?? places.set(list, { top: 0 }).get(list)!;
  const count = showsFailures ? (ofKind ?? failures) : matches;
  // The last rows can come together with the news that the input has ended.
  const wasLive = useRef(false);
  wasLive.current ||= live;
  const isTail = wasLive.current && !story && !showsFailures;

  // The button that was pressed is often gone, and the keys must still have somewhere to go.
  useEffect(() => {
    if (document.activeElement === document.body)
      document.getElementById('list')?.focus({ preventScroll: true });
  }, [list, address, paused, count === 0]);

  return (
    <div class="results">
      {story ? (
        <StoryBar story={story} summary={summary} go={go} />
      ) : (
        <ListBar summary={summary} showsFailures={showsFailures} paused={paused} go={go} />
      )}
      {showsFailures && ofKind !== undefined && (
        <KindBar title={address.kind ?? ''} requests={ofKind} go={go} />
      )}
      {count === 0 ? (
        <Empty summary={summary} showsFailures={showsFailures} go={go} />
      ) : showsFailures && ofKind === undefined ? (
        <Kinds
          key={list}
          filter={filter}
          version={version}
          isPartial={(loading ?? searching) !== undefined}
          failures={failures}
          place={place}
          onOpen={(kind) => go({ kind })}
        />
      ) : (
        <List
          key={list}
          kind={showsFailures ? 'failures' : 'items'}
          layout={[story && 'steps', story?.isTrace && 'trace', story?.hasIo && 'has-io']
            .filter(Boolean)
            .join(' ')}
          query={`${list}&${toParams({ column: address.column })}`}
          upTo={upTo}
          version={version}
          count={count}
          columns={showsFailures ? FAILURE_COLUMNS : itemColumns(summary, address.column)}
          openId={address.item === undefined ? undefined : Number(address.item)}
          follows={isTail && !paused}
          place={place}
          onOpen={({ id }) => {
            if (showsFailures) return go({ request: String(id) });
            if (isTail) pause(true);
            go({ item: String(id) }, address.item !== undefined);
          }}
          onScroll={(atEnd) => isTail && (!atEnd || address.item === undefined) && pause(!atEnd)}
          onRemove={(path) => go({ column: toggled(address.column, path) })}
        />
      )}
      {paused && !story && !showsFailures && (live || newer > 0) && (
        <button class="button primary resume" onClick={() => pause(false)}>
          <Icon name="down" /> {newer > 0 ? counted(newer, 'new item') : 'Resume'}
        </button>
      )}
    </div>
  );
}

function Empty({
  summary,
  showsFailures,
  go,
}: {
  summary: Summary;
  showsFailures: boolean;
  go: Go;
}): JSX.Element {
  const { total, loading, searching, live, mistake } = summary;
  const say = (title: string, text: string, action?: JSX.Element): JSX.Element => (
    <div class="nothing">
      <h2>{title}</h2>
      <p>{text}</p>
      {action}
    </div>
  );
  if (mistake) return say('The search could not run', 'Put a text in quotes to look for it just as it is.');
  if ((loading ?? searching) !== undefined)
    return say(searching === undefined ? 'Reading…' : 'Searching…', 'Rows appear as they are found.');
  if (total === 0)
    return live
      ? say('Waiting for the first line', 'New items appear here as they come.')
      : say('This log is empty', 'There is no line in it.');
  if (showsFailures)
    return say(
      'No failed requests',
      'A request counts if it has an id, and an error, a status from 500 or a summary from hold. One of its lines must pass the filters.',
    );
  return say(
    'No matches',
    'An item must pass every filter, and have every word. a=b looks at the field a; put it in quotes to look for that text.',
    <button class="button" onClick={() => go(NO_FILTER)}>
      Clear the filters
    </button>,
  );
}
