import { levelRank } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import type { ReadItem, RequestId } from '@log-message/reader/internal';
import { statusOf } from '../outcome.js';
import { wideHash } from './hash.js';

const ERROR = levelRank('error');
const SUCCEEDED: readonly unknown[] = ['sampled', 'asked'];

/** One item for each request that failed: the summary that `hold` wrote, or else its first error. */
export class Failures {
  readonly #ids = new Map<number, number>();

  note(id: number, item: ReadItem, request: RequestId | undefined): void {
    const isError = levelRank(item.level) >= ERROR;
    const summarizes = isSummary(item.data);
    if (summarizes ? !isError && SUCCEEDED.includes(item.data!.reason) : !request) return;
    if (!summarizes && !isError && !(statusOf(item)! >= 500)) return;
    const key = request ? wideHash(`${request.id}\n${request.process}`) : -id - 1;
    if (summarizes || !this.#ids.has(key)) this.#ids.set(key, id);
  }

  ids(): Iterable<number> {
    return this.#ids.values();
  }
}
