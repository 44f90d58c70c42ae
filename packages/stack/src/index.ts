export { Item, LogMessageError } from '@log-message/item';
export type { Fields, Query, Target, TargetFunction } from '@log-message/item';
export { httpScope, type HttpRequest, type HttpResponse, type HttpScopeOptions } from './http-scope.js';
export type { Log } from './log.js';
export { LogStack } from './log-stack.js';
export type { HookName, LogStackOptions, LogText } from './options.js';
