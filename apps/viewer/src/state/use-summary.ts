import { useEffect, useState } from 'preact/hooks';
import type { Summary } from '../protocol.js';
import { ask, Refused } from './api.js';

const POLL_MS = { busy: 150, live: 600, idle: 2000 };

export interface Answered {
  readonly summary?: Summary;
  /** What `summary` answers, which is the last filter until the next has its own. */
  readonly filter?: string;
  readonly upTo?: number;
  readonly trouble?: string;
}

/** The server's latest word on a filter. */
export function useSummary(filter: string, upTo: number | undefined): Answered {
  const [answered, setAnswered] = useState<Answered>({});
  useEffect(() => {
    const stop = new AbortController();
    let timer: number | undefined;
    let last = '';
    async function poll(): Promise<void> {
      let wait = POLL_MS.idle;
      try {
        const summary = await ask<Summary>(
          'summary',
          upTo === undefined ? filter : `${filter}&upTo=${upTo}`,
          stop.signal,
        );
        if (JSON.stringify(summary) !== last) setAnswered({ summary, filter, upTo });
        last = JSON.stringify(summary);
        if (summary.live) wait = POLL_MS.live;
        if ((summary.loading ?? summary.searching) !== undefined) wait = POLL_MS.busy;
      } catch (error) {
        if (stop.signal.aborted) return;
        last = '';
        setAnswered((before) => ({ ...before, trouble: troubleOf(error) }));
      }
      if (!stop.signal.aborted) timer = setTimeout(poll, wait);
    }
    void poll();
    return () => (stop.abort(), clearTimeout(timer));
  }, [filter, upTo]);
  return answered;
}

function troubleOf(error: unknown): string {
  if (error instanceof Refused && error.status !== 403) return error.message;
  return 'The server has gone, so this page no longer updates. Run logmsg view again, and open the address that it prints.';
}
