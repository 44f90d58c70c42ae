import { processState } from '@log-message/base/internal';
import { mergeLayers } from '@log-message/config/internal';
import type { Options } from './configure.js';
import { MessageStack, type Bounds } from './message-stack.js';

/** One call of `configure`. */
export interface Layer {
  readonly options: Options;
  readonly translate: ((text: string) => string) | undefined;
}

export interface SharedState {
  readonly stack: MessageStack;
  /** Oldest first. Replaced on every change, so its identity tells whether anything changed. */
  layers: readonly Layer[];
  /** Bounds that shared stores named. They beat those given to `configure`. */
  storeBounds: Bounds;
  /** How many stores are under way inside subscribers and handlers. */
  nesting: number;
  /** How many calls of `dumpOnFailure` are in force. */
  dumps?: number;
}

let state: SharedState | undefined;

export function sharedState(): SharedState {
  return (state ??= processState<SharedState>('core', () => ({
    stack: new MessageStack(),
    layers: [],
    storeBounds: {},
    nesting: 0,
  })));
}

/** The options laid over those given to `configure`. */
export function overConfigured(options: Options): Options {
  return mergeLayers([...sharedState().layers.map((layer) => layer.options), options]);
}

export function applySharedBounds(): void {
  const { stack, storeBounds, dumps = 0 } = sharedState();
  stack.setBounds(overConfigured(storeBounds), dumps > 0);
}

/** Notes that the shared stack will be dumped if the process fails. Returns its undo. */
export function keepForDump(): () => void {
  let counted = 1;
  const count = (more: number): void => {
    sharedState().dumps = (sharedState().dumps ?? 0) + more;
    applySharedBounds();
  };
  count(1);
  return () => {
    count(-counted);
    counted = 0;
  };
}
