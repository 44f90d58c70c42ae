import type { TargetFunction } from '@log-message/item';
import type { Output } from '../lines/line.js';

/** A program may make a logger for each request. */
const MAX_SPARE = 20;

/** `preferred` comes before all others, `spare` after them, and `fallback` is for when none of those can write. */
export type Preference = 'preferred' | 'spare' | 'fallback';

export function isOn(output: Output): boolean {
  return output.isOn?.() ?? true;
}

/** The loggers through which a stack with no target writes its own lines. */
export class Outputs {
  #outputs: Output[] = [];
  #fallback: Output | undefined;
  /** While the process ends: what to do for each logger once the last line has been sent. */
  #exit: Map<Output, (() => void) | undefined> | undefined;

  get hasLogger(): boolean {
    return this.#outputs.some(isOn);
  }

  /** Returns its undo. */
  attach(output: Output, preference: Preference): () => void {
    if (preference === 'fallback') this.#fallback = output;
    else if (preference === 'preferred') this.#outputs.unshift(output);
    else {
      if (this.#outputs.length >= MAX_SPARE && !isOn(this.#outputs.at(-1)!)) this.#outputs.pop();
      if (this.#outputs.length < MAX_SPARE) this.#outputs.push(output);
    }
    return () => {
      // The last one stays, for the summaries of scopes that are still open.
      if (this.#fallback || this.#outputs.length > 1)
        this.#outputs = this.#outputs.filter((each) => each !== output);
    };
  }

  /** `used` is the logger that a scope's work used, and `own` the request's logger. */
  target(used?: Output, own?: unknown): TargetFunction | undefined {
    const output = used && isOn(used) ? used : (this.#outputs.find(isOn) ?? this.#fallback);
    if (output) this.ready(output);
    return output?.target(own);
  }

  /** For a logger that is about to write. */
  ready(output: Output): void {
    if (this.#exit?.has(output) === false) this.#exit.set(output, output.atExit?.());
  }

  /** Calls `send` so that each logger that it uses writes before the process ends. */
  atExit(send: () => void): void {
    const exit = (this.#exit = new Map());
    for (const output of this.#outputs) this.ready(output);
    send();
    this.#exit = undefined;
    // In reverse, as two may have changed the same destination.
    for (const finish of [...exit.values()].reverse()) finish?.();
  }
}
