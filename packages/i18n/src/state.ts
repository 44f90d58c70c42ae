import { processState } from '@log-message/base/internal';
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Lookup } from './catalogs/lookup.js';
import type { Binding } from './catalogs/text-domains.js';
import type { Translator } from './catalogs/translator.js';

/** Settings that stack up, so that they can be undone in any order. */
export type Layers<Value> = { readonly value: Value }[];

export interface State {
  /** Each is a list of locales, joined by colons. */
  readonly locales: Layers<string>;
  readonly domains: Layers<string>;
  readonly bindings: Map<string, Layers<{ readonly given: Binding; readonly translator: Translator }>>;
  scoped: AsyncLocalStorage<string> | undefined;
  /** The look-up for the current domain in the locale last used. Any change of settings or catalogs clears it. */
  recent: Lookup | undefined;
}

let state: State | undefined;

/** Shared by every installed copy of this package. */
export function sharedState(): State {
  return (state ??= processState<State>('i18n', () => ({
    locales: [],
    domains: [],
    bindings: new Map(),
    scoped: undefined,
    recent: undefined,
  })));
}

export function addLayer<Value>(layers: Layers<Value>, value: Value): () => void {
  const layer = { value };
  layers.push(layer);
  sharedState().recent = undefined;
  return () => {
    if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
    sharedState().recent = undefined;
  };
}

export function topOf<Value>(layers: Layers<Value> | undefined): Value | undefined {
  return layers?.length ? layers[layers.length - 1]!.value : undefined;
}
