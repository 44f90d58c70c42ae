export { expandGettext } from './templates/expand-gettext.js';
export {
  expandMaketext,
  type ExpandOptions,
  type MaketextFunction,
  type Style,
} from './templates/expand-maketext.js';
export { gettext, ngettext, npgettext, pgettext } from './gettext.js';
export { getLocales, setLocale, withLocale, type Locales } from './locales/current-locale.js';
export { __, createLocalizer, maketext, N_, type Localizer, type LocalizerOptions } from './localizer.js';
export { maketextToGettext } from './templates/maketext-to-gettext.js';
export { pickLocale } from './locales/pick-locale.js';
export { bindtextdomain, reloadCatalogs, textdomain, type Binding } from './catalogs/text-domains.js';
export { Translator, type TranslateOptions, type TranslatorOptions } from './catalogs/translator.js';
