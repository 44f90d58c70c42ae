export { setLocale, withLocale } from '@log-message/i18n';
export type { Fields, Target } from '@log-message/item';
export type { Context, ContextRule, ContextRules } from './context/context-rules.js';
export {
  addDispatcher,
  dispatchers,
  getDispatcher,
  type Dispatcher,
  type DispatcherOptions,
  type FormatReason,
} from './dispatcher.js';
export type { DomainOptions, Formatter, TranslateFunction } from './domain-options.js';
export { textdomain, type Domain } from './domain.js';
export type { Values } from './message-source.js';
export { Message, translateItem } from './message.js';
export type { Mode } from './modes.js';
export { expandReasons, type Reason } from './reasons.js';
export { ReportError } from './report-error.js';
export {
  alert,
  assert,
  error,
  failure,
  fault,
  info,
  mistake,
  needs,
  notice,
  panic,
  trace,
  warning,
  type Reportable,
} from './report.js';
