// For the other log-message packages, which pin this one's exact version. Not for users.
export { checkOption, checkOptions, optionError, type Refusal } from './options/check-options.js';
export { ConfigError } from './errors/config-error.js';
export { decodeText } from './text/decode-text.js';
export { describeValue } from './text/describe-value.js';
export { isError } from './errors/is-error.js';
export { atPlace, LogMessageError } from './errors/log-message-error.js';
export { nodeModule } from './process/node-module.js';
export {
  ANY,
  countFrom,
  FLAG,
  FUNCTION,
  LIMIT,
  NAME,
  TEXT,
  type OptionKind,
} from './options/option-kinds.js';
export { phrase, setTranslation, untrusted } from './text/phrase.js';
export { processState } from './process/process-state.js';
export { setOwn } from './set-own.js';
export { shareClass } from './process/share-class.js';
export { sleep } from './process/sleep.js';
export { blockingStream, standardError, standardOutput } from './process/standard-streams.js';
export { escapeControls, terminalLine, terminalText } from './text/terminal-text.js';
export { foldKey, unknownKey, warnOfUnknownKeys } from './options/unknown-key.js';
export { warn, warnOnce, warnOnRejection } from './errors/warn.js';
