// For the other log-message packages, which pin this one's exact version. Not for users.
export { checkOption, checkOptions, optionError, type Refusal } from './check-options.js';
export { ConfigError } from './config-error.js';
export { decodeText } from './decode-text.js';
export { describeValue } from './describe-value.js';
export { isError } from './is-error.js';
export { atPlace, LogMessageError } from './log-message-error.js';
export { nodeModule } from './node-module.js';
export { ANY, countFrom, FLAG, FUNCTION, LIMIT, NAME, TEXT, type OptionKind } from './option-kinds.js';
export { phrase, setTranslation, untrusted } from './phrase.js';
export { processState } from './process-state.js';
export { setOwn } from './set-own.js';
export { shareClass } from './share-class.js';
export { sleep } from './sleep.js';
export { blockingStream, standardError, standardOutput } from './standard-streams.js';
export { escapeControls, terminalLine, terminalText } from './terminal-text.js';
export { foldKey, unknownKey, warnOfUnknownKeys } from './unknown-key.js';
export { warn, warnOnce, warnOnRejection } from './warn.js';
