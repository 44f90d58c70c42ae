import { fieldText } from '@log-message/item/internal';
import { formatTime, isKnownTime, type Zone } from '@log-message/reader/internal';
import type { KindRow } from '@log-message/viewer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { noteFacts, type Facts } from '../analysis/facts.js';
import type { Failure } from '../analysis/failure.js';
import { findingsOf } from '../analysis/findings.js';
import { KeySet } from '../analysis/key-set.js';
import { kindsOf, type Kind } from '../analysis/kinds.js';
import { idHashOf } from '../analysis/request-key.js';
import { Traffic } from '../analysis/traffic.js';
import type { LogIndex } from './index/log-index.js';
import { itemsByHash } from './search/stories.js';
import type { Tab } from './tab.js';

const MAX_KINDS = 200;
const LINES_A_REQUEST = 100;
const REQUESTS_A_TURN = 200;

/** The failures in the tab's time range, of which any line passes the rest of its filter. Oldest first. */
export function failedRequests(index: LogIndex, tab: Tab): Failure[] {
  return tab.remembered('failed', () => {
    const { first, last } = rangeOf(tab);
    let failed = [...index.failures.byKey.values()].filter(({ time }) => time >= first && time < last);
    if (tab.isNarrowed && failed.length > 0) {
      const passed = new Uint8Array(index.size);
      for (const id of tab.passing()) passed[id] = 1;
      const lines = itemsByHash(
        index,
        failed.filter(({ key, at }) => key >= 0 && !passed[at]).map(({ key }) => idHashOf(key)),
      );
      failed = failed.filter(
        ({ key, at }) =>
          passed[at] ||
          (key >= 0 && lines.get(idHashOf(key))!.some((id) => passed[id] && index.requests.get(id) === key)),
      );
    }
    return failed.sort((a, b) => a.time - b.time || a.at - b.at);
  });
}

export function kindsIn(index: LogIndex, tab: Tab): Kind[] {
  return tab.remembered('all kinds', () => {
    const { first, last } = rangeOf(tab);
    const span = { first: Math.max(first, index.earliest), last: Math.min(last, index.latest) };
    const traffic = new Traffic();
    for (const id of tab.passing()) traffic.add(index.times.get(id), index.requests.get(id));
    return kindsOf(
      failedRequests(index, tab),
      span,
      traffic.sharesBefore((key) => index.failures.byKey.has(key)),
    );
  });
}

export async function kindRows(
  index: LogIndex,
  tab: Tab,
  zone: Zone,
  withHints: boolean,
): Promise<KindRow[]> {
  const kinds = kindsIn(index, tab).slice(0, MAX_KINDS);
  const requests = new KeySet();
  for (const id of withHints ? tab.passing() : [])
    if (index.requests.get(id)) requests.add(index.requests.get(id));
  const findings = await findingsOf(kinds, {
    keys: requests.sorted(),
    wrongIo: index.failures.wrongIo,
    hasFailed: (key) => index.failures.byKey.has(key),
    factsOf: (keys) => factsOf(index, keys),
  });
  const shown = (time: number): string => (isKnownTime(time) ? formatTime(time, zone) : '');
  return kinds.map(({ title, count, chart, isNew, first, last }, at) => ({
    title,
    count,
    chart,
    isNew,
    first: shown(first),
    last: shown(last),
    io: findings[at]!.io,
    common: findings[at]!.common.map((hint) => ({ ...hint, value: fieldText(hint.value) })),
  }));
}

function rangeOf({ query }: Tab): { first: number; last: number } {
  return { first: Number(query.since ?? -Infinity), last: Number(query.until ?? Infinity) };
}

async function factsOf(index: LogIndex, keys: number[]): Promise<Map<number, Facts>> {
  const lines = itemsByHash(index, keys.map(idHashOf));
  const byKey = new Map<number, Facts>();
  for (const key of keys) {
    const facts: Facts = new Map();
    const own = lines.get(idHashOf(key))!.filter((id) => index.requests.get(id) === key);
    for (const id of own.slice(0, LINES_A_REQUEST)) noteFacts(facts, index.item(id));
    if (byKey.set(key, facts).size % REQUESTS_A_TURN === 0) await nextTurn();
  }
  return byKey;
}
