import { warn } from '@log-message/base/internal';

/** A function that warns, the first time only, that a logger's own level hides what it is sent. */
export function filterWarning(logger: string): (level: string) => void {
  let warned = false;
  return (level) => {
    if (warned) return;
    warned = true;
    warn('LOG_FILTERED', 'The {logger} logger drops "{level}" messages; lower its level to see them', {
      logger,
      level,
    });
  };
}
