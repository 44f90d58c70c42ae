export { logMatchers, type LogMatchers } from './log-matchers.js';
export { recordLogs, type Recording } from './record-logs.js';
