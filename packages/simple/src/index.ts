export { Item, MessageError } from '@log-message/core';
export { dumpOnFailure, type DumpOptions } from './dump/dump-on-failure.js';
export { flush, stack, stackAsString } from './history.js';
export { carp, cluck, confess, croak, debug, error, info, msg, warn } from './messages.js';
export { setOutput, withOutput, type OutputOptions, type OutputStream } from './output.js';
export { step } from './steps/step.js';
