import { requestIds, Requests, type ReadItem, type RequestId } from '@log-message/reader/internal';
import type { Runs } from './runs.js';

/** Gives the test for the lines of an item's story, which are those that `--story` picks. */
export function inStoryOf(
  own: ReadItem,
  runs: Runs,
  storyBy: string | undefined,
): (item: ReadItem) => boolean {
  const idsOf = (item: ReadItem): RequestId[] => runs.inRun(requestIds(item, storyBy), item.time);
  const wanted = new Requests();
  wanted.add(idsOf(own));
  return (item) => wanted.has(idsOf(item));
}
