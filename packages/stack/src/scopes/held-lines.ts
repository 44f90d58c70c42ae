import { BoundedBuffer, type Limits } from '@log-message/core/internal';
import type { Item } from '@log-message/item';
import type { CompiledQuery } from '@log-message/item/internal';
import type { Draft } from '../messages/draft.js';

const MAX_FRESH = 100;
const MAX_FRESH_BYTES = 256 * 1024;
// What the heap pays beyond the bytes that `maxBytes` counts: for the objects of a line, for those of a buffer, and
// for the headers of strings and objects and for text of two bytes a character.
const LINE_COST = 250;
const BUFFER_COST = 1000;
const BYTE_COST = 1.5;

/** The messages that one scope holds, within its bounds. */
export class HeldLines {
  #limits: Limits;
  /** The newest. Most scopes end with a few lines that nobody has looked at, and never need a buffer. */
  #fresh: Draft[] = [];
  #freshBytes = 0;
  #buffer: BoundedBuffer<Draft> | undefined;
  /** Apart from those that the buffer counts. */
  #dropped = 0;
  /** Drops that a release has told of, or that a discard has made irrelevant. */
  #toldDrops = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#settled()?.size ?? 0;
  }

  /** As `size`, but it may count a few that a bound will drop, and so costs nothing. */
  get count(): number {
    return this.#fresh.length + (this.#buffer?.size ?? 0);
  }

  get dropped(): number {
    return this.#dropped + (this.#settled()?.dropped ?? 0);
  }

  get untoldDrops(): number {
    return this.dropped - this.#toldDrops;
  }

  /** What they count towards `maxTotalBytes`. */
  get cost(): number {
    const buffer = this.#buffer;
    const settled = buffer?.size ? BUFFER_COST + costOf(buffer.size, buffer.bytes) : 0;
    return settled + costOf(this.#fresh.length, this.#freshBytes);
  }

  /** Lowers the bound on the number of messages. */
  keepAtMost(maxItems: number): void {
    this.#limits = { ...this.#limits, maxItems: Math.min(maxItems, this.#limits.maxItems) };
    this.#buffer?.setLimits(this.#limits);
  }

  /** Returns its cost. */
  add(draft: Draft): number {
    const bytes = draft.message.length + draft.size;
    this.#freshBytes += bytes;
    if (
      this.#fresh.push(draft) >= MAX_FRESH ||
      this.#freshBytes >= Math.min(MAX_FRESH_BYTES, this.#limits.maxBytes)
    )
      this.#settled();
    return costOf(1, bytes);
  }

  /** Oldest first. */
  all(): Draft[] {
    return this.#settled()?.all() ?? [];
  }

  select(query: CompiledQuery, itemOf: (draft: Draft) => Item): Draft[] {
    const { level, amount, chrono = false, remove = false } = query;
    const matches = (draft: Draft): boolean => query.matches(itemOf(draft));
    return this.#settled()?.select({ tag: query.tag, level, matches }, amount, chrono, remove) ?? [];
  }

  remove(draft: Draft): boolean {
    return this.#settled()?.remove(draft) ?? false;
  }

  /** Drops the oldest, as any bound does, until the rest cost no more than this. */
  shrinkTo(cost: number): void {
    if (this.cost <= cost) return;
    const buffer = this.#settled()!;
    while (buffer.size > 0 && this.cost > cost) buffer.dropOne();
    if (buffer.size === 0) this.#dropBuffer();
  }

  countDropped(count: number): void {
    this.#dropped += count;
  }

  /** For drops that a warning has told of. */
  countToldDrops(count: number): void {
    this.#dropped += count;
    this.#toldDrops += count;
  }

  dropsAreTold(): void {
    this.#toldDrops = this.dropped;
  }

  clear(): void {
    if (this.#fresh.length > 0) this.#fresh = [];
    this.#freshBytes = 0;
    this.#dropBuffer();
    this.#toldDrops = this.#dropped;
  }

  #dropBuffer(): void {
    this.#dropped += this.#buffer?.dropped ?? 0;
    this.#buffer = undefined;
  }

  /** The buffer with every message in it, or undefined if there has been none. */
  #settled(): BoundedBuffer<Draft> | undefined {
    if (this.#fresh.length === 0) return this.#buffer;
    const buffer = (this.#buffer ??= new BoundedBuffer<Draft>(this.#limits));
    for (const draft of this.#fresh) buffer.add(draft, draft.size);
    this.#fresh.length = this.#freshBytes = 0;
    return buffer;
  }
}

function costOf(lines: number, bytes: number): number {
  return lines * LINE_COST + bytes * BYTE_COST;
}
