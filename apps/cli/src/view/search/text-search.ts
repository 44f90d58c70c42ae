import type { DialectFlags, FilterFlags } from '@log-message/reader/internal';
import { Worker } from 'node:worker_threads';
import { Column } from '../index/column.js';
import type { LogIndex } from '../index/log-index.js';
import type { Segment } from '../index/segment.js';
import type { Scanned } from './scan-worker.js';

/** For one chunk, which should take milliseconds. */
const STUCK_MS = 5000;
const IDLE_MS = 3000;

/** Finds the items that a filter's text matches. It scans in a thread, which can be stopped in the midst of a regex. */
export class TextSearch {
  /** 1 for each id that matches. */
  readonly matches = new Column(Uint8Array);
  /** Rises whenever `matches` may have changed. */
  steps = 0;
  failure: string | undefined;
  /** It has reached the end once. A live log keeps it a few lines behind ever after. */
  hasCaughtUp = false;
  readonly #index: LogIndex;
  readonly #flags: FilterFlags & DialectFlags;
  /** How many items of each segment have been scanned. */
  readonly #covered = new Map<Segment, number>();
  #bytes = 0;
  #worker: Worker | undefined;
  #running: Promise<void> | undefined;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(index: LogIndex, flags: FilterFlags & DialectFlags) {
    this.#index = index;
    this.#flags = flags;
  }

  /** Undefined once every item has been scanned. */
  get progress(): number | undefined {
    if (!this.#running && !this.#nextSegment()) return undefined;
    const total = this.#index.segments.reduce(
      (sum, { ids }) => sum + (ids.length && this.#index.ends.get(ids.get(ids.length - 1))),
      0,
    );
    return Math.min(this.#bytes / total || 0, 1);
  }

  /** Scans the items that have come since the last time. */
  catchUp(): Promise<void> {
    if (this.#running || !this.#nextSegment()) return this.#running ?? Promise.resolve();
    clearTimeout(this.#idleTimer);
    return (this.#running = this.#scanAll().finally(() => {
      this.#running = undefined;
      this.hasCaughtUp = true;
      this.#idleTimer = setTimeout(() => this.#stopWorker(), IDLE_MS);
    }));
  }

  cancel(reason = 'A newer search took its place'): void {
    this.failure ??= reason;
    this.steps++;
    this.#stopWorker();
  }

  #stopWorker(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }

  #nextSegment(): Segment | undefined {
    return this.failure
      ? undefined
      : this.#index.segments.find((each) => each.ids.length > (this.#covered.get(each) ?? 0));
  }

  async #scanAll(): Promise<void> {
    const { ends, lengths } = this.#index;
    for (let segment; (segment = this.#nextSegment());) {
      let [from, to] = [Infinity, 0];
      for (let at = this.#covered.get(segment) ?? 0; at < segment.ids.length; at++) {
        const id = segment.ids.get(at);
        from = Math.min(from, ends.get(id) - lengths.get(id));
        to = Math.max(to, ends.get(id));
      }
      this.#covered.set(segment, segment.ids.length);
      await this.#scan(segment, from, to);
    }
  }

  async #scan(segment: Segment, from: number, to: number): Promise<void> {
    const worker = (this.#worker ??= new Worker(new URL('./scan-worker.js', import.meta.url), {
      workerData: this.#flags,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    }).on('error', (error: Error) => this.cancel(error.message)));
    const stuck = setTimeout(
      () => this.cancel('The search took too long and was stopped. Try a simpler regex.'),
      STUCK_MS,
    );
    let finish!: () => void;
    const onStep = ({ found, bytes, done }: Scanned): void => {
      stuck.refresh();
      for (const [end, nth] of found) {
        const id = this.#index.idAt(segment, end, nth);
        if (id !== undefined) this.matches.set(id, 1);
      }
      this.#bytes += bytes;
      if (found.length > 0) this.steps++;
      if (done) finish();
    };
    await new Promise<void>((resolve) => {
      worker
        .on('message', onStep)
        .on('exit', (finish = resolve))
        .postMessage(segment.stretch(from, to));
    });
    clearTimeout(stuck);
    worker.off('message', onStep).off('exit', finish);
  }
}
