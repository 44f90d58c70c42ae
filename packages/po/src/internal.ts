// For the other log-message packages, which pin this one's exact version. Not for users.
export { hasUnevenNewlines } from './check/check-catalog.js';
export { checkEntry } from './catalog/check-entry.js';
export { catalogBytes, readBytes, withFileErrors } from './files/files.js';
export { FORMATS } from './catalog/flags.js';
export { pluralFormsFor } from './header/known-plural-forms.js';
export { stageFile, type StagedFile } from './files/stage-file.js';
export { keyOf } from './catalog/entry-list.js';
export { parsePluralRule, type PluralRule } from './header/plural-rule.js';
export { columns } from './text/break-lines.js';
export { isLanguage } from './catalog/language-of-path.js';
export { localeOf } from './header/locale-of.js';
