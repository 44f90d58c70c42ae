// For the other log-message packages, which pin this one's exact version. Not for users.
export { localeList } from './locales/current-locale.js';
export { languageOf } from './locales/locale-names.js';
export { translatorOf } from './catalogs/text-domains.js';
export { sprintf } from './templates/sprintf.js';
