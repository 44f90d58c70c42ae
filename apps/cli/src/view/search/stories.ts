import { requestIds, type ReadItem } from '@log-message/reader/internal';
import { idHash, idHashOf } from '../../analysis/request-key.js';
import { inStoryOf } from '../../analysis/story.js';
import type { LogIndex } from '../index/log-index.js';

export interface Story {
  /** Oldest first. */
  readonly steps: readonly { readonly id: number; readonly item: ReadItem }[];
  readonly cut: boolean;
}

/** For each item, the items of its request, as `--story` gives them. Of more than `limit`, the first and the last. */
export function storiesOf(
  index: LogIndex,
  ids: readonly number[],
  limit: number,
  storyBy = index.storyBy,
): Story[] {
  const named = ids.map((id) => requestIds(index.item(id), storyBy));
  const candidates = itemsByHash(
    index,
    named.flat().map(({ id }) => idHash(id)),
  );

  return ids.map((own, at) => {
    const isInStory = inStoryOf(index.item(own), index.runs, storyBy);
    const all = [...new Set([own, ...named[at]!.flatMap(({ id }) => candidates.get(idHash(id))!)])].sort(
      (a, b) => index.times.get(a) - index.times.get(b) || a - b,
    );
    const cut = all.length > limit;
    const steps = (cut ? [...all.slice(0, limit / 2), ...all.slice(-limit / 2)] : all)
      .map((id) => ({ id, item: index.item(id) }))
      .filter(({ id, item }) => id === own || isInStory(item));
    return { steps, cut };
  });
}

/** For each hash of a request id, the items that may have that id. */
export function itemsByHash(index: LogIndex, hashes: readonly number[]): Map<number, number[]> {
  const candidates = new Map(hashes.map((each) => [each, [] as number[]]));
  if (hashes.length === 0) return candidates;
  // A look at 16 bits turns nearly every item away, far faster than the map would.
  const mayBe = new Uint8Array(2 ** 16);
  for (const each of hashes) mayBe[each & 0xffff] = 1;
  const offer = (id: number, own: number): unknown =>
    mayBe[own & 0xffff] === 1 && candidates.get(own)?.push(id);
  const [requests, traces] = [index.requests.values, index.traces.values];
  for (let id = 0; id < index.requests.length; id++) offer(id, idHashOf(requests[id]!));
  for (let id = 0; id < index.traces.length; id++) offer(id, traces[id]!);
  return candidates;
}
