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
  sharedState().stack.setBounds(overConfigured(sharedState().storeBounds));
}
