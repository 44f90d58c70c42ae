export { expandGettext } from './expand-gettext.js';
export { expandMaketext, type ExpandOptions, type MaketextFunction, type Style } from './expand-maketext.js';
export { gettext, ngettext, npgettext, pgettext } from './gettext.js';
export { getLocales, setLocale, withLocale, type Locales } from './current-locale.js';
export { __, createLocalizer, maketext, N_, type Localizer, type LocalizerOptions } from './localizer.js';
export { maketextToGettext } from './maketext-to-gettext.js';
export { pickLocale } from './pick-locale.js';
export { bindtextdomain, reloadCatalogs, textdomain, type Binding } from './text-domains.js';
export { Translator, type TranslateOptions, type TranslatorOptions } from './translator.js';
