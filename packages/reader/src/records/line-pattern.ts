import { findStamp, wholeStamp } from '../time/find-stamp.js';
import { stickyMatcher } from '../time/sticky-matcher.js';
import type { Groups } from './groups-record.js';

/** Stands in a pattern, once and outside any group, for a time in any spelling. It gives the group `time`. */
export const STAMP = '<stamp>';

export interface LineStart {
  readonly length: number;
  readonly groups: Groups;
}

export interface LinePattern {
  (text: string): LineStart | undefined;
  /** The source of what comes before its stamp. */
  readonly head: string;
}

/** One regex for many takes long to compile, so a short run does without. */
const SCREENS_AFTER = 2000;

/** Matches the start of a line. A regex that held every spelling of a time would take long to compile. */
export function linePattern(source: string): LinePattern {
  const parts = source.split(STAMP);
  const [before, after] = parts.map(stickyMatcher);
  const match = (text: string): LineStart | undefined => {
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
  return Object.assign(match, { head: parts[0]! });
}

/** A quick test that says no only to lines that none of the patterns fits, such as those of a stack trace. */
export function mayFitAny(patterns: readonly LinePattern[]): (text: string) => boolean {
  let asked = 0;
  let any: RegExp | undefined;
  return (text) => {
    if (++asked < SCREENS_AFTER) return true;
    any ??= new RegExp(`^(?:${patterns.map(({ head }) => head.replace(/\(\?<\w+>/g, '(?:')).join('|')})`);
    return any.test(text);
  };
}
