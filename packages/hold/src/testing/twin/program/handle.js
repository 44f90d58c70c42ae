import { appendFileSync } from 'node:fs';
import { ACTIONS } from '../tables/actions.js';
import { OUTCOMES } from '../tables/outcomes.js';
import { observe } from './observe.js';

/** Does what one request of the plan says, and gives its status. What must follow the response goes in `afterwards`. */
export async function handle({ library, exported, setUp, logger: root, middleware }, planned, req, res) {
  const { id, action, outcome, afterwards } = planned;
  if (middleware) await new Promise((next) => middleware(req, res, next));
  const logger = setUp.forRequest?.(root, { id, req }, exported) ?? root;
  const call = (level, text, data) => {
    library.call(logger, setUp.levels?.[level] ?? level, `${text} ${id}`, data);
    if (data) afterwards.push(() => observe('arguments', `${text} ${id}`, data));
  };
  const log = (level, text, data) => {
    if (level === 'debug') appendFileSync('debug-calls', `${text} ${id}\n`);
    call(level, text, data);
  };
  const request = { ...planned, req, res, call, log, isDebugOn: () => library.isDebugOn(logger) };

  log('debug', 'looking at', { step: 1 });
  setUp.inRequest?.(logger, id);
  await ACTIONS[action].run(request);
  log('info', 'answering');
  setUp.beforeAnswer?.(logger);
  return OUTCOMES[outcome].run(request);
}
