import { nodeModule, processState, terminalLine } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import type { AsyncLocalStorage } from 'node:async_hooks';

/** The tag of the items that say when a step started and how it ended. */
export const STEP_TAG = 'STEP';

export class Step {
  /** Its name, after those of the steps around it. */
  readonly path: string;
  readonly #outer: Step | undefined;
  #state: 'running' | 'succeeded' | 'failed' = 'running';
  #messages = 0;

  constructor(name: string, outer: Step | undefined) {
    this.path = outer ? `${outer.path} > ${name}` : name;
    this.#outer = outer;
  }

  get state(): 'running' | 'succeeded' | 'failed' {
    return this.#state;
  }

  /** How many were stored in it, and in the steps inside it. */
  get messages(): number {
    return this.#messages;
  }

  /** Work that outlives its step belongs to the one around that. */
  get nearestRunning(): Step | undefined {
    return this.#state === 'running' ? this : this.#outer?.nearestRunning;
  }

  countMessage(): void {
    this.#messages++;
    this.#outer?.countMessage();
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
  return step ? `[${terminalLine(step.path)}] ` : '';
}

function noteItem(item: Item): void {
  const step = runningStep();
  if (!step) return;
  shared().steps!.ofItem.set(item, step);
  if (item.tag !== STEP_TAG) step.countMessage();
}
