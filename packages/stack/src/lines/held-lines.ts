import { BoundedBuffer, type Limits } from '@log-message/core/internal';
import type { Item } from '@log-message/item';
import type { CompiledQuery } from '@log-message/item/internal';
import type { Line } from './line.js';

const MAX_FRESH = 100;
const MAX_FRESH_BYTES = 256 * 1024;
// What the heap pays beyond the bytes that `maxBytes` counts: for the objects of a line, for those of a buffer, and
// for the headers of strings and objects and for text of two bytes a character.
const LINE_COST = 250;
const BUFFER_COST = 1000;
const BYTE_COST = 1.5;

/** The lines that one scope holds, within its bounds. */
export class HeldLines {
  #limits: Limits;
  /** The newest. Most scopes end with a few lines that nobody has looked at, and never need a buffer. */
  #fresh: Line[] = [];
  #freshBytes = 0;
  #buffer: BoundedBuffer<Line> | undefined;
  /** Apart from those that the buffer counts. */
  #dropped = 0;
  /** Drops that a release has told of, or that a discard has made irrelevant. */
  #reportedDrops = 0;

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
    if (this.count > this.#limits.maxItems || this.#buffer) this.#settled();
    return this.#dropped + (this.#buffer?.dropped ?? 0);
  }

  get unreportedDrops(): number {
    return this.dropped - this.#reportedDrops;
  }

  /** What they count towards `maxTotalBytes`. */
  get cost(): number {
    const buffer = this.#buffer;
    const settled = buffer?.size ? BUFFER_COST + costOf(buffer.size, buffer.bytes) : 0;
    return settled + costOf(this.#fresh.length, this.#freshBytes);
  }

  setLimits(limits: Limits): void {
    this.#limits = limits;
    this.#buffer?.setLimits(limits);
  }

  /** Returns its cost. */
  add(line: Line): number {
    const bytes = line.message.length + line.size;
    this.#freshBytes += bytes;
    if (
      this.#fresh.push(line) >= MAX_FRESH ||
      this.#freshBytes >= Math.min(MAX_FRESH_BYTES, this.#limits.maxBytes)
    )
      this.#settled();
    return costOf(1, bytes);
  }

  /** Oldest first. */
  all(): readonly Line[] {
    if (!this.#buffer && this.#fresh.length <= this.#limits.maxItems) return this.#fresh.slice();
    return this.#settled()?.all() ?? [];
  }

  select(query: CompiledQuery, itemOf: (line: Line) => Item): Line[] {
    const { level, amount, chrono = false, remove = false } = query;
    const matches = (line: Line): boolean => query.matches(itemOf(line));
    return this.#settled()?.select({ tag: query.tag, level, matches }, amount, chrono, remove) ?? [];
  }

  remove(line: Line): boolean {
    if (this.#fresh.at(-1) !== line) return this.#settled()?.remove(line) ?? false;
    this.#freshBytes -= this.#fresh.pop()!.message.length + line.size;
    return true;
  }

  get newest(): Line | undefined {
    return (
      this.#fresh.at(-1) ??
      this.#buffer?.select({ tag: undefined, level: undefined, matches: () => true }, 1, false, false)[0]
    );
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
  countReportedDrops(count: number): void {
    this.#dropped += count;
    this.#reportedDrops += count;
  }

  markDropsReported(): void {
    this.#reportedDrops = this.dropped;
  }

  clear(): void {
    if (this.#fresh.length > 0) this.#fresh = [];
    this.#freshBytes = 0;
    this.#dropBuffer();
    this.#reportedDrops = this.#dropped;
  }

  #dropBuffer(): void {
    this.#dropped += this.#buffer?.dropped ?? 0;
    this.#buffer = undefined;
  }

  /** The buffer with every line in it, or undefined if there has been none. */
  #settled(): BoundedBuffer<Line> | undefined {
    if (this.#fresh.length === 0) return this.#buffer;
    const buffer = (this.#buffer ??= new BoundedBuffer<Line>(this.#limits));
    for (const line of this.#fresh) buffer.add(line, line.size);
    this.#fresh.length = this.#freshBytes = 0;
    return buffer;
  }
}

function costOf(lines: number, bytes: number): number {
  return lines * LINE_COST + bytes * BYTE_COST;
}
