import { optionError, setTranslation } from '@log-message/base/internal';
import type { Options as OptionsFor } from '@log-message/config';
import { loadLayer } from '@log-message/config/internal';
import type { Item } from '@log-message/item';
import { Paths, rankOfOption } from '@log-message/item/internal';
import { applySharedBounds, sharedState, type Layer } from './shared-state.js';

/** How a store behaves. */
export type Options = OptionsFor<Item>;

export interface GlobalOptions extends Options {
  /** Translates the toolkit's own warnings and errors. It gets English text with `{name}` placeholders. */
  translate?: (text: string) => string;
}

/** Sets defaults for the stores made from now on, and the shared stack's bounds. Returns its undo. */
export function configure(options: GlobalOptions): () => void {
  const { translate, ...storeOptions } = options;
  if (translate !== undefined && typeof translate !== 'function') {
    throw optionError('translate', 'function');
  }
  const layer: Layer = { options: loadLayer(storeOptions), translate: translate && neverFailing(translate) };
  // A bad path or level should fail here, not in some later constructor.
  Paths.parse(layer.options.redact);
  rankOfOption('keepFrom', layer.options.keepFrom);
  setLayers([...sharedState().layers, layer]);
  return () => setLayers(sharedState().layers.filter((each) => each !== layer));
}

function setLayers(layers: readonly Layer[]): void {
  sharedState().layers = layers;
  setTranslation(layers.findLast((layer) => layer.translate)?.translate);
  applySharedBounds();
}

/** A broken translation must not hide the problem that was being reported. */
function neverFailing(translate: (text: string) => unknown): (text: string) => string {
  let running = false;
  return (text) => {
    if (running) return text;
    running = true;
    try {
      const translated = translate(text);
      return typeof translated === 'string' && translated !== '' ? translated : text;
    } catch {
      return text;
    } finally {
      running = false;
    }
  };
}
