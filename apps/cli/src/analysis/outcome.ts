import { describeValue } from '@log-message/base/internal';
import { isSummary } from '@log-message/item/internal';
import { isKnownTime, requestIds, valuesAt, type ReadItem } from '@log-message/reader/internal';
import type { Outcome } from '@log-message/viewer';
import { causeOf, isBetterCause, showsFailure, type Cause } from './failure.js';
import { ioOf } from './io.js';
import { isErrorLevel, statusOf } from './titles.js';

const MAX_TEXT = 300;

/** From the request's summary, or else from its errors and its other lines. */
export function outcomeOf(own: ReadItem, story: readonly ReadItem[], storyBy: string | undefined): Outcome {
  const lines = story.filter(({ data }) => !ioOf(data));
  const first = (type: string, ...paths: string[]): unknown =>
    lines
      .flatMap((item) => paths.flatMap((path) => valuesAt(item, path)))
      .find((value) => typeof value === type);
  const summary = story.findLast((item) => isSummary(item.data));
  const failing = story.filter(showsFailure);
  const blamed = blamedOf(failing);
  const said =
    blamed && (blamed.error == null ? (blamed.reading.shown ?? blamed.message) : describeValue(blamed.error));
  const status =
    (summary && statusOf(summary.data)) ?? lines.map(({ data }) => statusOf(data)).findLast(Boolean);
  const span =
    story.length > 1 && isKnownTime(story[0]!.time) ? story.at(-1)!.time - story[0]!.time : undefined;
  const label = [first('string', 'req.method', 'method'), first('string', 'req.url', 'url', 'path')]
    .join(' ')
    .trim();
  return {
    requestId: requestIds(own, storyBy)[0]?.id.slice(0, MAX_TEXT),
    label: label.slice(0, MAX_TEXT) || undefined,
    reason:
      (summary?.data!.reason as string | undefined) ??
      (failing.some(isErrorLevel) ? 'error' : failing.length > 0 ? 'failed' : undefined),
    status,
    durationMs: (summary?.data!.durationMs ?? first('number', 'responseTime') ?? span) as number | undefined,
    error: said?.split('\n', 1)[0]!.slice(0, MAX_TEXT),
  };
}

/** The line that gives the request its kind. */
function blamedOf(failing: readonly ReadItem[]): ReadItem | undefined {
  let best: { item: ReadItem; cause: Cause } | undefined;
  for (const item of failing) {
    const cause = causeOf(item);
    if (cause && isBetterCause(cause, best?.cause)) best = { item, cause };
  }
  return best?.item;
}
