const METHODS = { trace: 'verbose', info: 'log' };
const logLevels = ['log', 'warn', 'error', 'fatal'];

const setUps = {
  'as text': { make: ({ ConsoleLogger }) => new ConsoleLogger('Shop', { logLevels }) },
  'as JSON': { make: ({ ConsoleLogger }) => new ConsoleLogger('Shop', { logLevels, json: true }) },
};

export const NEST = {
  load: () => import('@nestjs/common'),
  // Nest writes a line for each argument, and one with the data alone would not name its request.
  call: (logger, level, message, data) => logger[METHODS[level] ?? level](data ? { message, data } : message),
  isDebugOn: (logger) => logger.isLevelEnabled('debug'),
  setUps,
};
