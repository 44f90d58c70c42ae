export { MessageError } from './message-error.js';
export { registerHandler, type Handler } from './registry.js';
