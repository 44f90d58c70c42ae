import { levelRank } from '@log-message/item';
import { looksLikeError } from '../records/levels.js';
import { isRoutineInPrefix } from '../records/routine-fields.js';
import { isKnownTime } from '../time/read-time.js';
import { looksStamped } from '../time/stamps.js';
import type { Assembled } from './assembler.js';
import { noteDoubt, type Doubts } from './doubts.js';
import type { ReadItem } from './read-item.js';
import { CRASH_START } from './trace-lines.js';

const WARN = levelRank('warn');
/** After so many lines with no stamp, the last one says little of the time. */
const MAX_UNSTAMPED = 1000;

/** Notes what could not be read of each item. */
export class Doubter {
  readonly doubts: Doubts;
  readonly #isRuledOut: (item: ReadItem) => boolean;
  #unstamped = 0;

  /** An item that is ruled out would not match whatever its time. */
  constructor(name: string, isRuledOut: (item: ReadItem) => boolean) {
    this.doubts = { name, total: 0, lacks: {} };
    this.#isRuledOut = isRuledOut;
  }

  /** For a line that has a level, and that a short cut has ruled out. */
  pass(): void {
    this.doubts.total++;
    this.#unstamped = 0;
  }

  note(assembled: Assembled, item: ReadItem): void {
    const { record, own, raw, object, shown } = assembled;
    const { doubts } = this;
    const { level, data, error } = record;
    doubts.total++;
    if (own) return;
    if (!level) noteDoubt(doubts, 'level', raw);
    if (!level && data?.status === undefined && looksLikeError(raw)) noteDoubt(doubts, 'error', raw);
    if (!level && Number(data?.status) >= 500) noteDoubt(doubts, 'status', raw);
    if (record.oddZone) noteDoubt(doubts, 'zone', raw);
    if (record.time) this.#unstamped = 0;
    else this.#noteUntimed(assembled, item);
    if (object) return;
    // A prefix gives a thread, and a stamp that can't be read, to a line whose own fields may still be unread.
    if (Object.keys(data ?? {}).every((key) => isRoutineInPrefix(key) || key === 'thread' || key === 'time'))
      noteDoubt(doubts, 'fields', raw);
    const crash =
      shown && error !== undefined && level && levelRank(level.name) < WARN && CRASH_START.exec(shown);
    if (crash) noteDoubt(doubts, 'trace', crash[1]!);
  }

  #noteUntimed({ record, raw, object }: Assembled, item: ReadItem): void {
    if (!isKnownTime(item.time)) noteDoubt(this.doubts, 'order', raw);
    if (record.level && this.#isRuledOut(item)) return;
    const hasStamp = record.time !== undefined || (!object && looksStamped(raw));
    // Any other line goes on from the one above, and rightly has its time.
    if (hasStamp || record.level || object || ++this.#unstamped > MAX_UNSTAMPED)
      noteDoubt(this.doubts, 'time', raw, hasStamp);
  }
}
