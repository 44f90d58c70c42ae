import { checkOption, TEXT } from '@log-message/base/internal';
import type { Lookup } from './lookup.js';
import { refuseOption } from '../refuse-option.js';
import { addLayer, sharedState, topOf } from '../state.js';
import { DEFAULT_DOMAIN, Translator } from './translator.js';

/** Where a domain's catalogs are: one or more folders, or a translator. */
export type Binding = string | URL | readonly (string | URL)[] | Translator;

/** Where the domain's catalogs are, if it is bound. */
export function bindtextdomain(domain: string): Binding | undefined;
/** Says where the domain's catalogs are. Returns its undo. */
export function bindtextdomain(domain: string, dir: Binding): () => void;
export function bindtextdomain(domain: string, dir?: Binding): Binding | undefined | (() => void) {
  const { bindings } = sharedState();
  if (dir === undefined) return topOf(bindings.get(domain))?.given;
  checkOption('domain', domain, TEXT, refuseOption);
  if (!bindings.has(domain)) bindings.set(domain, []);
  // By shape, as a translator may come from another installed copy.
  const translator =
    typeof dir === 'object' && 'find' in dir && 'reload' in dir ? dir : new Translator({ path: dir });
  return addLayer(bindings.get(domain)!, { given: dir, translator });
}

/** The domain that `gettext` and `maketext` use. At first it is `messages`. */
export function textdomain(): string;
/** Sets the domain that `gettext` and `maketext` use. Returns its undo. */
export function textdomain(domain: string): () => void;
export function textdomain(domain?: string): string | (() => void) {
  const { domains } = sharedState();
  if (domain === undefined) return topOf(domains) ?? DEFAULT_DOMAIN;
  checkOption('domain', domain, TEXT, refuseOption);
  return addLayer(domains, domain);
}

/** Has every bound domain look for its files again. */
export function reloadCatalogs(): void {
  for (const layers of sharedState().bindings.values())
    for (const { value } of layers) value.translator.reload();
}

let unbound: Translator | undefined;

export function translatorOf(domain: string): Translator {
  return topOf(sharedState().bindings.get(domain))?.translator ?? (unbound ??= new Translator());
}

/** The look-up for the current domain in a list of locales. */
export function currentLookup(list: string): Lookup {
  const state = sharedState();
  return state.recent?.list === list
    ? state.recent
    : (state.recent = translatorOf(textdomain()).lookup(textdomain(), list));
}
