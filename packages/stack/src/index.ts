export { Item, LogMessageError } from '@log-message/item';
export type { Fields, Query, Target, TargetFunction } from '@log-message/item';
export { httpScope } from './http-scope.js';
export type { HttpScopeOptions } from './http/request-defaults.js';
export type { HttpRequest, HttpResponse } from './http/messages.js';
export type { Log } from './log.js';
export { LogStack } from './log-stack.js';
export type { HookName, LogStackOptions, LogText, ScopeOptions } from './options.js';
