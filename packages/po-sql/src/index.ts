export { buildHeader, PoError } from '@log-message/po';
export { connect, type Database, type FileChange, type RunResult, type Statement } from './database.js';
export type { ConnectOptions } from './options.js';
export type { SqlParameters, Row, SqlValue } from './sql/values.js';
