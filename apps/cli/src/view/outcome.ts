import { describeValue } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import { isKnownTime, requestIds, valuesAt, type ReadItem } from '@log-message/reader/internal';
import type { Outcome } from '@log-message/viewer';
import { statusOf } from '../analysis/titles.js';

const MAX_TEXT = 300;

/** From the request's summary, or else from its errors and its other lines. */
export function outcomeOf(own: ReadItem, story: readonly ReadItem[], storyBy: string | undefined): Outcome {
  const first = (type: string, ...paths: string[]): unknown =>
    story
      .flatMap((item) => paths.flatMap((path) => valuesAt(item, path)))
      .find((value) => typeof value === type);
  const summary = story.findLast((item) => isSummary(item.data));
  const errors = story.filter((item) => levelRank(item.level) >= levelRank('error') && item !== summary);
  const error = [summary, ...errors].find((item) => item?.error != null)?.error;
  const said = errors[0] && (errors[0].reading.shown ?? errors[0].message);
  const status =
    (summary && statusOf(summary.data)) ?? story.map(({ data }) => statusOf(data)).findLast(Boolean);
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
      (errors.length > 0 ? 'error' : status! >= 500 ? 'failed' : undefined),
    status,
    durationMs: (summary?.data!.durationMs ?? first('number', 'responseTime') ?? span) as number | undefined,
    error: (error === undefined ? said : describeValue(error))?.split('\n', 1)[0]!.slice(0, MAX_TEXT),
  };
}
