import { ANY, checkOptions, warnOnce, type OptionKind } from '@log-message/base/internal';
import { currentList, localeList } from './locales/current-locale.js';
import { expandMaketext, type ExpandOptions, type Style } from './templates/expand-maketext.js';
import type { Lookup } from './catalogs/lookup.js';
import { maketextToGettext } from './templates/maketext-to-gettext.js';
import { refuseOption } from './refuse-option.js';
import { textOf } from './text-of.js';
import { addLayer, topOf, type Layers } from './state.js';
import { currentLookup, textdomain, translatorOf } from './catalogs/text-domains.js';
import { Translator, type TranslatorOptions } from './catalogs/translator.js';

export interface LocalizerOptions extends TranslatorOptions, Pick<ExpandOptions, 'functions'> {
  /** How keys spell their placeholders. Default `maketext`. */
  style?: Style;
  /** Default: the current one. With no `path` or `catalogs`, its binding says where the catalogs are. */
  domain?: string;
}

export interface Localizer {
  /** Translates a key and fills it in. Never throws. */
  loc(this: void, key: string, ...args: unknown[]): string;
  /** Sets this localizer's locales, which only `withLocale` beats. Returns its undo. */
  locLang(this: void, ...locales: string[]): () => void;
  /** Looks for the files again. */
  reload(this: void): void;
}

const STYLE: OptionKind = {
  expected: 'maketext | gettext',
  accepts: (style) => style === 'maketext' || style === 'gettext',
};

export function createLocalizer(options: LocalizerOptions = {}): Localizer {
  checkOptions(
    options,
    { path: ANY, catalogs: ANY, domain: ANY, style: STYLE, functions: ANY },
    refuseOption,
  );
  const { style = 'maketext', domain, functions, path, catalogs } = options;
  const own = (path ?? catalogs) ? new Translator({ path, catalogs }) : undefined;
  const translator = (): Translator => own ?? translatorOf(domain ?? textdomain());
  const locales: Layers<string | undefined> = [];
  return {
    loc: (key, ...args) =>
      localize(
        translator().lookup(domain ?? textdomain(), currentList(topOf(locales))),
        key,
        args,
        style,
        functions,
      ),
    locLang: (...given) => addLayer(locales, localeList(given)),
    reload: () => translator().reload(),
  };
}

/** Translates a key in bracket notation, in the current domain and locale, and fills it in. Never throws. */
export function maketext(key: string, ...args: unknown[]): string {
  return localize(currentLookup(currentList()), key, args, 'maketext', undefined);
}

/** The short name of `maketext`. */
export const __: typeof maketext = maketext;

/** Marks a key for extraction, and does not translate it. */
export function N_<Key extends string>(key: Key): Key {
  return key;
}

function localize(
  lookup: Lookup,
  given: string,
  args: unknown[],
  style: Style,
  functions: ExpandOptions['functions'],
): string {
  const key = textOf(given);
  const expand = (text: string, style: Style, locale: string): string | undefined => {
    try {
      return expandMaketext(text, args, { style, locale, functions });
    } catch (error) {
      warnOnce('LOG_TRANSLATION_BROKEN', 'Cannot fill in "{text}": {cause}', {
        text,
        cause: textOf((error as Error)?.message),
      });
      return undefined;
    }
  };

  for (const { forms, locale } of lookup.chain) {
    const same = forms[key];
    const respelled = same || style === 'gettext' ? undefined : forms[maketextToGettext(key)];
    const text = same
      ? expand(same[0]!, style, locale)
      : respelled && expand(respelled[0]!, 'gettext', locale);
    if (text !== undefined) return text;
  }
  return expand(key, style, lookup.list.split(':')[0]!) ?? key;
}
