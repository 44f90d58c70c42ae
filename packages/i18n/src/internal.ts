// For the other log-message packages, which pin this one's exact version. Not for users.
export { localeList } from './current-locale.js';
export { languageOf } from './locale-names.js';
export { translatorOf } from './text-domains.js';
export { sprintf } from './sprintf.js';
export { warnOnce } from './problems.js';
