import { useEffect, useMemo } from 'preact/hooks';
import type { Row } from '../protocol.js';
import { toParams } from './address.js';
import { ask } from './api.js';
import { useUpdate } from './use-update.js';

const PAGE = 100;
const AHEAD = 40;
const MAX_PAGES = 30;
const MAX_ASKING = 3;

interface Page {
  rows: readonly Row[];
  version?: string;
  asking?: boolean;
}

/** Fetches the rows around those in view. Rows of an older version stay until their new ones are there. */
export function useRows(
  query: string,
  upTo: number | undefined,
  logVersion: string,
  first: number,
  last: number,
): (at: number) => Row | undefined {
  const version = `${logVersion} ${upTo}`;
  const pages = useMemo(() => new Map<number, Page>(), [query]);
  const update = useUpdate();

  useEffect(() => {
    const [from, to] = [Math.floor(Math.max(0, first - AHEAD) / PAGE), Math.floor((last + AHEAD) / PAGE)];
    for (const number of pages.keys())
      if (pages.size > MAX_PAGES && (number < from || number > to)) pages.delete(number);
    for (let number = from; number <= to; number++) {
      const page = pages.get(number) ?? { rows: [] };
      // A drag of the scroll bar passes many pages, and only the last matters.
      if (
        page.asking ||
        page.version === version ||
        [...pages.values()].filter(({ asking }) => asking).length >= MAX_ASKING
      )
        continue;
      pages.set(number, Object.assign(page, { asking: true, version }));
      ask<Row[]>('rows', `${query}&${toParams({ upTo, from: number * PAGE, count: PAGE })}`)
        .then((rows) => (page.rows = rows))
        // The summary reports a server in trouble.
        .catch(() => {})
        .finally(() => ((page.asking = false), update()));
    }
  });

  return (at) => pages.get(Math.floor(at / PAGE))?.rows[at % PAGE];
}
