import { useEffect, useMemo } from 'preact/hooks';
import { ask } from './api.js';
import { useUpdate } from './use-update.js';

const REST_MS = 1000;

/** For answers that take long. It asks again when the version has changed, one at a time, and keeps the last meanwhile. */
export function useAnswer<Answer>(
  path: string,
  query: string,
  version = '',
): [answer?: Answer | Error, ofVersion?: string] {
  const state = useMemo(
    (): { answer?: Answer | Error; answered?: string; version?: string; busy?: boolean } => ({}),
    [path, query],
  );
  const update = useUpdate();
  useEffect(() => {
    if (state.busy || state.version === version) return;
    Object.assign(state, { busy: true, version });
    void ask<Answer>(path, query)
      .catch((error: Error) => error)
      .then((answer) => {
        Object.assign(state, { answer, answered: version });
        update();
        setTimeout(() => ((state.busy = false), update()), REST_MS);
      });
  });
  return [state.answer, state.answered];
}
