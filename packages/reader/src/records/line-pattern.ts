import { findStamp, wholeStamp } from '../time/find-stamp.js';
import { stickyMatcher } from '../time/sticky-matcher.js';
import type { Groups } from './groups-record.js';

/** Stands in a pattern, once and outside any group, for a time in any spelling. It gives the group `time`. */
export const STAMP = '<stamp>';

export interface LineStart {
  readonly length: number;
  readonly groups: Groups;
}

export type LinePattern = (text: string) => LineStart | undefined;

/** Matches the start of a line. A regex that held every spelling of a time would take long to compile. */
export function linePattern(source: string): LinePattern {
  const [before, after] = source.split(STAMP).map(stickyMatcher);
  return (text) => {
    const head = before!(text, 0);
    if (!head) return undefined;
    const start = head[0].length;
    if (!after) return { length: start, groups: head.groups ?? {} };
    const longest = findStamp(text, start)?.end ?? start;
    // What looked like a zone or a fraction may be the start of the rest.
    for (let end = longest; end > start; end--) {
      const tail = after(text, end);
      if (!tail) continue;
      const time = text.slice(start, end);
      if (end === longest || (/\d:\d\d/.test(time) && wholeStamp(time)))
        return { length: end + tail[0].length, groups: { ...head.groups, time, ...tail.groups } };
    }
    return undefined;
  };
}
