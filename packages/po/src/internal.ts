// For the other log-message packages, which pin this one's exact version. Not for users.
export { hasUnevenNewlines } from './check-catalog.js';
export { checkEntry } from './check-entry.js';
export { catalogBytes, readBytes } from './files.js';
export { FORMATS } from './flags.js';
export { pluralFormsFor } from './known-plural-forms.js';
export { phrase } from './po-error.js';
export { stageFile, type StagedFile } from './stage-file.js';
export { keyOf } from './entry-list.js';
export { parsePluralRule, type PluralRule } from './plural-rule.js';
export { columns } from './text/break-lines.js';
