export { ConfigError } from '@log-message/config';
export { MessageError, registerHandler, type Handler } from '@log-message/handlers';
export { Item, levelRank, LogMessageError } from '@log-message/item';
export type { Frame, ItemJson, ItemParent, JsonValue, Query, Severity } from '@log-message/item';
export { configure, type GlobalOptions, type Options } from './configure.js';
export type { MessageInput, StoreInput } from './calls/message-input.js';
export { MessageStore } from './message-store.js';
