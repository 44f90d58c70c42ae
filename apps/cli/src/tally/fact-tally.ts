import {
  requestIds,
  requestNeedle,
  toDialect,
  type DialectFlags,
  type ReadItem,
} from '@log-message/reader/internal';
import type { Tally } from './tally.js';
import { addFact, noteFacts, type Facts } from '../analysis/facts.js';
import { idHash, idHashOf } from '../analysis/request-key.js';
import { Runs, type SavedRuns } from '../analysis/runs.js';

/** The second reading for `logmsg failures`: the fields of the requests with these keys. */
export class FactTally implements Tally<Map<number, Facts>> {
  readonly byKey: Map<number, Facts>;
  readonly reading: Tally['reading'];
  readonly #runs: Runs;

  constructor({ keys, runs, ...flags }: DialectFlags & { keys: number[]; runs?: SavedRuns }) {
    this.#runs = new Runs(runs);
    this.byKey = new Map(keys.map((key) => [key, new Map()]));
    const hashes = new Set(keys.map((key) => idHashOf(key)));
    const needle = requestNeedle((id) => hashes.has(idHash(id)))!;
    this.reading = { dialect: toDialect(flags), needles: [needle], quiet: true };
  }

  add(item: ReadItem): void {
    const request = requestIds(item)[0];
    const facts = request && this.byKey.get(this.#runs.keyOf(request, item.time));
    if (facts) noteFacts(facts, item);
  }

  save(): Map<number, Facts> {
    return this.byKey;
  }

  absorb(byKey: Map<number, Facts>): void {
    for (const [key, facts] of byKey)
      for (const [field, fact] of facts) addFact(this.byKey.get(key)!, field, fact);
  }
}
