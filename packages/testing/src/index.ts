export { assertLogged, assertNotLogged } from './assert-logged.js';
export { logMatchers, type LogMatchers } from './log-matchers.js';
export { recordLogs, type Recording } from './record-logs.js';
export { withLogs } from './with-logs/with-logs.js';
