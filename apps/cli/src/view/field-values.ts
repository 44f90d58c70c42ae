import { textAt } from '@log-message/reader/internal';
import type { Values } from '@log-message/viewer';
import { Frequencies } from '../analysis/frequencies.js';
import type { LogIndex } from './index/log-index.js';

const SAMPLE = 10_000;
const SHOWN = 8;
const GOLDEN = 0.6180339887;

/** The commonest values of a field among these items, or among a sample of them. */
export function fieldValues(index: LogIndex, ids: ArrayLike<number>, path: string): Values {
  const looked = Math.min(ids.length, SAMPLE);
  const counts = new Frequencies();
  let having = 0;
  for (let step = 0; step < looked; step++) {
    // An even step could fall on the same line of every request.
    const at = looked === ids.length ? step : Math.floor(((step * GOLDEN) % 1) * ids.length);
    const text = textAt(index.item(ids[at]!), path);
    if (text === undefined) continue;
    having++;
    counts.add(text);
  }
  return { top: counts.top(SHOWN), having, looked, isSample: looked < ids.length };
}
