/** How failures get to other processes. */
export interface FailureLink {
  readonly lingerMs: number;
  /** It must not wait, and must not call `receive` before it returns. */
  announce(traceId: string): void;
}

/** What `Sharing` needs of a stack. */
export interface Sharer {
  releaseTraces(ids: readonly string[]): void;
  announceOpen(): void;
  expire(now: number): void;
}

const SWEEP_MS = 250;
const LEAST_MEMORY_MS = 60_000;
const MAX_REMEMBERED = 100_000;

/** Knows which traces have failed lately, and has the stacks of this process release theirs. */
export class Sharing {
  closed = false;
  readonly lingerMs: number;
  /** More than one only where the program's own stack adopts the requests of `hold/register`. */
  readonly stacks = new Set<Sharer>();
  readonly #link: FailureLink;
  readonly #timer: NodeJS.Timeout;
  /** The newer ones, and those before them, each with the number of its releases. */
  #failed = [new Map<string, number>(), new Map<string, number>()] as const;
  #turnedAt = performance.now();

  constructor(link: FailureLink) {
    this.lingerMs = link.lingerMs;
    this.#link = link;
    this.#timer = setInterval(() => this.#sweep(), Math.min(SWEEP_MS, link.lingerMs || SWEEP_MS)).unref();
  }

  hasFailed(id: string): boolean {
    return this.#failed[0].has(id) || this.#failed[1].has(id);
  }

  /** Of a trace that has failed here. One that is known to have failed is not announced again. */
  announce(id: string): void {
    if (this.closed || this.hasFailed(id)) return;
    this.#remember(id);
    this.#link.announce(id);
  }

  /** Gives how many there have been, with this one. */
  countRelease(id: string): number {
    const failed = this.#failed.find((each) => each.has(id));
    return failed?.set(id, failed.get(id)! + 1).get(id) ?? 1;
  }

  /** For a process that is about to die. */
  announceOpen(): void {
    for (const stack of this.stacks) stack.announceOpen();
  }

  /** Of traces that have failed, here or elsewhere. */
  receive(ids: readonly string[]): void {
    for (const id of ids) this.#remember(id);
    this.#sweep();
    for (const stack of this.stacks) stack.releaseTraces(ids);
  }

  close(): void {
    this.closed = true;
    clearInterval(this.#timer);
    for (const stack of this.stacks) stack.expire(Infinity);
    this.stacks.clear();
  }

  #remember(id: string): void {
    if (this.#failed[0].size === MAX_REMEMBERED) this.#turn();
    this.#failed[0].set(id, this.#failed[0].get(id) ?? this.#failed[1].get(id) ?? 0);
  }

  #sweep(): void {
    const now = performance.now();
    if (now > this.#turnedAt + Math.max(this.lingerMs, LEAST_MEMORY_MS)) this.#turn();
    for (const stack of this.stacks) stack.expire(now);
  }

  #turn(): void {
    this.#failed = [new Map(), this.#failed[0]];
    this.#turnedAt = performance.now();
  }
}
