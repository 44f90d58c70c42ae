import { isSummary } from '@log-message/item/internal';
import {
  isKnownTime,
  requestIds,
  type ItemTest,
  type ReadItem,
  type RequestId,
} from '@log-message/reader/internal';
import { requestKey } from './request-key.js';
import { routeOf, statusOf } from './titles.js';

/** A line of the request that a process counts as its first. */
interface Mark {
  readonly time: number;
  readonly opens: boolean;
  readonly ends: boolean;
}

interface Process {
  earliest: number;
  /** When one of its first few requests first wrote a line. */
  early: number;
  marks: Mark[];
  starts: number[];
}

export type SavedRuns = Map<string, Process>;

const MAX_MARKS = 2000;
/** Lines that are closer than this have no restart between them. */
const RESTART_MS = 2000;
/** A first request may write its only line so long after the next ones wrote theirs. */
const SLOWEST_MS = 120_000;

/** Only the lines with such an id say where a run began. */
function isEarlyId(id: string): boolean {
  return id.length === 1 || (id.length === 5 && id.startsWith('req-'));
}

/** Every key of an id that counts ends in `d` or `D`. */
const EARLY_ID_IN_JSON = /[dD]"(?<!"pid")\s*:\s*"?(?:req-)?\w["\s,}]/;

/** All that `Runs` needs of a log in order to know where its runs began. */
export const EARLY_LINES: Required<ItemTest> = {
  test: (item) => isEarlyId(requestIds(item)[0]?.id ?? ''),
  needle: { test: (line) => EARLY_ID_IN_JSON.test(line), takesBytes: true },
};

/** When each process began to count its request ids from 1. In a container, a restart keeps the pid and the host. */
export class Runs {
  readonly #processes: SavedRuns;

  constructor(saved: SavedRuns = new Map()) {
    this.#processes = saved;
  }

  get hasRestart(): boolean {
    return [...this.#processes.values()].some(
      ({ earliest, starts }) => starts.at(-1)! > earliest + RESTART_MS,
    );
  }

  note({ time, data }: ReadItem, { id, process }: RequestId): void {
    if (process === undefined || !isKnownTime(time)) return;
    const known = this.#reach(process, time);
    if (!isEarlyId(id)) return;
    if (id !== 'req-1' && id !== '1') return addMarks(known, time, []);
    const ends = statusOf(data) !== undefined && !isSummary(data);
    // Fastify names the route on a request's first line only, and pino-http on every line.
    const opens = !ends && !isSummary(data) && data?.reqId !== undefined && routeOf(data) !== undefined;
    addMarks(known, time, [{ time, opens, ends }]);
  }

  /** The key of the request that had this id at that time. */
  keyOf(request: RequestId, time: number): number {
    return requestKey(request, this.startOf(request.process, time));
  }

  /** The same ids, each with a `process` that names its run too. */
  inRun(ids: readonly RequestId[], time: number): RequestId[] {
    return ids.map((each) =>
      each.process === undefined
        ? each
        : { ...each, process: `${each.process} ${this.startOf(each.process, time)}` },
    );
  }

  startOf(process: string | undefined, time: number): number | undefined {
    return this.#startsOf(process)?.findLast((start) => start <= time);
  }

  endOf(process: string | undefined, time: number): number | undefined {
    return this.#startsOf(process)?.find((start) => start > time);
  }

  save(): SavedRuns {
    return this.#processes;
  }

  absorb(saved: SavedRuns): void {
    for (const [process, { earliest, early, marks }] of saved)
      addMarks(this.#reach(process, earliest), early, marks);
  }

  #startsOf(process: string | undefined): number[] | undefined {
    return process === undefined ? undefined : this.#processes.get(process)?.starts;
  }

  #reach(process: string, time: number): Process {
    let known = this.#processes.get(process);
    if (!known)
      this.#processes.set(process, (known = { earliest: time, early: Infinity, marks: [], starts: [] }));
    if (time < known.earliest) known.earliest = time;
    return known;
  }
}

function addMarks(process: Process, early: number, more: readonly Mark[]): void {
  if (process.marks.length >= MAX_MARKS || (more.length === 0 && early >= process.early)) return;
  process.early = Math.min(process.early, early);
  process.marks = [...process.marks, ...more].sort((a, b) => a.time - b.time);
  const restarts = process.marks.filter(({ time, opens }, at, marks) => {
    const before = marks[at - 1];
    if (!before) return time - process.early > (opens ? RESTART_MS : SLOWEST_MS);
    return time - before.time > RESTART_MS && (opens || before.ends);
  });
  process.starts = [process.early, ...restarts.map(({ time }) => time)];
}
