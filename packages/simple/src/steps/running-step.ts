import { nodeModule, processState, terminalLine } from '@log-message/base/internal';
import { levelRank, type Item } from '@log-message/core';
import type { AsyncLocalStorage } from 'node:async_hooks';
import { mask } from '../text/masking.js';

/** The tag of the items that say when a step started and how it ended. */
export const STEP_TAG = 'STEP';

/** A longer path keeps its first name and its last two, or deep nesting would fill the dump. */
const MAX_NAMES = 4;

export class Step {
  /** Its name, after those of the steps around it. */
  readonly path: string;
  readonly outer: Step | undefined;
  #state: 'running' | 'succeeded' | 'failed' = 'running';
  #messages = 0;
  #errors = 0;

  constructor(name: string, outer: Step | undefined) {
    const names = [...(outer?.path.split(' > ') ?? []), mask(name)];
    this.path = (names.length > MAX_NAMES ? [names[0], '…', ...names.slice(-2)] : names).join(' > ');
    this.outer = outer;
  }

  get state(): 'running' | 'succeeded' | 'failed' {
    return this.#state;
  }

  /** How many were stored in it, and in the steps inside it. */
  get messages(): number {
    return this.#messages;
  }

  /** How many of those messages were errors. */
  get errors(): number {
    return this.#errors;
  }

  /** Work that outlives its step belongs to the one around that. */
  get nearestRunning(): Step | undefined {
    return this.#state === 'running' ? this : this.outer?.nearestRunning;
  }

  countMessage(isError: boolean): void {
    this.#messages++;
    if (isError) this.#errors++;
    this.outer?.countMessage(isError);
  }

  end(state: 'succeeded' | 'failed'): void {
    this.#state = state;
  }
}

interface Steps {
  readonly storage: AsyncLocalStorage<Step> | undefined;
  readonly ofItem: WeakMap<Item, Step>;
}

const shared = (): { steps?: Steps } => processState('steps', () => ({}));

/** Calls `fn` in a step. `subscribe` is called once in the process, to learn which step each item is stored in. */
export function runInStep<Result>(
  step: Step,
  subscribe: (listener: (item: Item) => void) => void,
  fn: () => Result,
): Result {
  if (!shared().steps) {
    const asyncHooks = nodeModule('node:async_hooks');
    shared().steps = { storage: asyncHooks && new asyncHooks.AsyncLocalStorage(), ofItem: new WeakMap() };
    subscribe(noteItem);
  }
  const { storage } = shared().steps!;
  return storage ? storage.run(step, fn) : fn();
}

export function runningStep(): Step | undefined {
  return shared().steps?.storage?.getStore()?.nearestRunning;
}

export function stepOf(item: Item): Step | undefined {
  return shared().steps?.ofItem.get(item);
}

/** `[outer > inner] ` for an item that was stored in a step, so that steps side by side can be told apart. */
export function stepLabel(item: Item): string {
  const step = item.tag === STEP_TAG ? undefined : stepOf(item);
  return step ? `[${terminalLine(mask(step.path))}] ` : '';
}

function noteItem(item: Item): void {
  const step = runningStep();
  if (!step) return;
  shared().steps!.ofItem.set(item, step);
  if (item.tag !== STEP_TAG) step.countMessage(levelRank(item.level) >= levelRank('error'));
}
