import { processState } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';
import { start } from './register/start.js';

/** The stack behind the program's loggers and servers, for jobs and for `release()`. */
const log: LogStack = processState('register', start);
export default log;
