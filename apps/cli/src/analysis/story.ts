import { requestIds, Requests, type ReadItem } from '@log-message/reader/internal';
import type { Runs } from './runs.js';

/** Gives the test for the lines of an item's story: those that `--story` picks, from the same run of the process. */
export function inStoryOf(
  own: ReadItem,
  runs: Runs,
  storyBy: string | undefined,
): (item: ReadItem) => boolean {
  const ids = requestIds(own, storyBy);
  const wanted = new Requests();
  wanted.add(ids);
  const runOf = ({ time }: ReadItem): number | undefined => runs.startOf(ids[0]?.process, time);
  return (item) => wanted.has(requestIds(item, storyBy)) && runOf(item) === runOf(own);
}
