import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CopyButton } from '../copy-button.js';
import { dayAndClock, expression } from '../format.js';
import { Icon, IconButton } from '../icon.js';
import { Level } from '../list/columns.js';
import type { Detail } from '../protocol.js';
import { toggled, type Address, type Go } from '../state/address.js';
import { ask } from '../state/api.js';
import { FieldTree, type FieldActions } from './field-tree.js';

interface Props {
  readonly filter: string;
  readonly address: Address;
  readonly go: Go;
}

export function DetailPanel({ filter, address, go }: Props): JSX.Element {
  const [detail, setDetail] = useState<Detail | Error | undefined>(undefined);
  useEffect(() => {
    const stop = new AbortController();
    ask<Detail>('item', `item=${Number(address.item)}`, stop.signal).then(
      setDetail,
      (error: Error) => stop.signal.aborted || setDetail(error),
    );
    return () => stop.abort();
  }, [address.item]);

  const close = (): void => go({ item: undefined }, true);

  const item = detail instanceof Error ? undefined : detail;
  return (
    <aside class="detail" aria-label="Item">
      <div class="bar">
        {item && <Level {...item} />}
        <span class="when">{item?.time && dayAndClock(item.time).join(' ')}</span>
        <IconButton icon="close" label="Close" onClick={close} />
      </div>
      {detail instanceof Error && <p class="body">This item can't be shown: {detail.message}</p>}
      {item && <Body key={item.id} detail={item} filter={filter} address={address} go={go} />}
    </aside>
  );
}

function Body({ detail, filter, address, go }: Props & { detail: Detail }): JSX.Element {
  const { id, text, tag, source, data, errors, callSite, requestId, hasTrace, item } = detail;
  const [title, ...moreLines] = text.split(/\r?\n/);
  const actions: FieldActions = {
    columns: address.column,
    query: filter,
    filter: (...parts) =>
      go({
        q: `${address.q ?? ''} ${expression(...parts)}`.trim(),
        request: undefined,
        list: undefined,
        kind: undefined,
        item: undefined,
      }),
    toggleColumn: (path) => go({ column: toggled(address.column, path) }),
  };
  // In a narrow window this panel covers the story.
  const showStory = (trace?: string): void =>
    go({ request: String(id), trace, item: innerWidth < 900 ? undefined : address.item });
  return (
    <div class="body">
      <p class="whole" dir="auto">
        {title}
      </p>
      <p class="origin">{[tag, source].filter(Boolean).join(' · ')}</p>
      <div class="actions">
        {requestId !== undefined && address.request === undefined && (
          <button class="button primary" onClick={() => showStory()}>
            <Icon name="story" /> Show request
          </button>
        )}
        {hasTrace && address.request === undefined && (
          <button class="button" onClick={() => showStory('1')}>
            Show trace
          </button>
        )}
        <CopyButton label="Copy JSON" text={() => JSON.stringify(item, null, 2)} />
      </div>
      {moreLines.length > 0 && (
        <section>
          <h2>More lines</h2>
          <div class="trace">
            <Frames lines={moreLines} />
          </div>
        </section>
      )}
      {errors.map(({ heading, stack }, depth) => (
        <section key={depth}>
          <h2>{depth === 0 ? 'Error' : 'Caused by'}</h2>
          <div class="trace">
            <p class="fault" dir="auto">
              {heading}
            </p>
            <Frames lines={stack?.split('\n') ?? []} />
          </div>
        </section>
      ))}
      {Object.keys(data).length > 0 && (
        <section>
          <h2>Fields</h2>
          <FieldTree fields={data} actions={actions} />
        </section>
      )}
      {callSite && (
        <section>
          <h2>Call site</h2>
          <p class="trace">{callSite}</p>
        </section>
      )}
    </div>
  );
}

function Frames({ lines }: { lines: readonly string[] }): JSX.Element {
  const kindOf = (line: string): string =>
    /^\s*(caused by|\[cause\]):/i.test(line)
      ? 'fault'
      : /node_modules|node:/.test(line)
        ? 'frame foreign'
        : 'frame';
  return (
    <>
      {lines.map((line, at) => (
        <p key={at} class={kindOf(line)}>
          {line}
        </p>
      ))}
    </>
  );
}
