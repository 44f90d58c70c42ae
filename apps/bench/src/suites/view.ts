import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expectResult, median, timeOnce } from '../measure.js';
import { LOG_ERRORS, LOG_LINES, LOG_START, LOGMSG, MS_A_LINE, writeSampleLog } from '../sample-log.js';
import type { Suite } from '../suite.js';

type Params = Record<string, string>;

interface Summary {
  total: number;
  matches: number;
  loading?: number;
  searching?: number;
}

interface Viewer {
  ask<Answer>(path: string, params?: Params): Promise<Answer>;
  /** Asks as the page does, until the answer is whole and its first rows are there. */
  show(params: Params, matches: number): Promise<void>;
  /** Gives the most memory that the server had, in MB. */
  stop(): Promise<number>;
}

const PAGE = { from: '0', count: '100' };
const REPORT_MEMORY = `data:text/javascript,process.on('SIGTERM', () => (console.log(process.resourceUsage().maxRSS), process.exit()))`;

async function start(dir: string): Promise<Viewer> {
  const child = spawn(process.execPath, [
    '--import',
    REPORT_MEMORY,
    LOGMSG,
    'view',
    join(dir, 'pino.log'),
    '--no-open',
  ]);
  const nextLine = async (): Promise<string> => String((await once(child.stdout, 'data'))[0]);
  const { origin, search } = new URL(/http\S+/.exec(await nextLine())![0]);
  const ask = async <Answer>(path: string, params: Params = {}): Promise<Answer> =>
    (await fetch(`${origin}/api/${path}${search}&${new URLSearchParams(params)}`)).json() as Promise<Answer>;
  return {
    ask,
    async show(params, matches) {
      let summary: Summary;
      while (((summary = await ask<Summary>('summary', params)).loading ?? summary.searching) !== undefined)
        await sleep(150);
      expectResult(summary.matches, matches);
      expectResult((await ask<unknown[]>('rows', { ...params, ...PAGE })).length, Math.min(matches, 100));
    },
    stop: async () => (child.kill(), Number(await nextLine()) / 1024),
  };
}

/** The median time of showing each filter, once the file has been read. */
function showing(...filters: [Params, number][]): (dir: string) => Promise<number> {
  return async (dir) => {
    const viewer = await start(dir);
    try {
      await viewer.show({}, LOG_LINES);
      const times: number[] = [];
      for (const filter of filters) times.push(await timeOnce(() => viewer.show(...filter)));
      return median(times);
    } finally {
      await viewer.stop();
    }
  };
}

function opening(work: (viewer: Viewer) => Promise<void>): (dir: string) => Promise<number> {
  return async (dir) => {
    let viewer: Viewer | undefined;
    return timeOnce(async () => work((viewer = await start(dir)))).finally(() => viewer?.stop());
  };
}

const HALF_WAY = String(LOG_START + (LOG_LINES / 2) * MS_A_LINE);
const COMPARISON: [Params, number] = [{ q: 'res.statusCode>=500' }, LOG_ERRORS];

export const view: Suite = {
  title: 'logmsg view on a million lines of pino, 200 MB: until the page has its counts and first 100 rows',
  unit: 'ms',
  prepare: writeSampleLog,
  contenders: {
    'first rows': opening(async (viewer) =>
      expectResult((await viewer.ask<unknown[]>('rows', PAGE)).length, 100),
    ),
    'reading it all': opening((viewer) => viewer.show({}, LOG_LINES)),
    'by level, tag or time': showing(
      [{ level: 'error' }, LOG_ERRORS],
      [{ tag: 'shop' }, LOG_LINES],
      [{ since: HALF_WAY }, LOG_LINES / 2],
    ),
    'a search for a word': showing([{ q: 'timeout' }, LOG_ERRORS]),
    'a comparison': showing(COMPARISON),
    // The quickest whole scan that there is.
    'logmsg query --level': (dir) =>
      timeOnce(() => {
        const { stdout } = spawnSync(process.execPath, [
          LOGMSG,
          'query',
          join(dir, 'pino.log'),
          '--level',
          'error',
          '--count',
        ]);
        expectResult(Number(stdout), LOG_ERRORS);
      }),
  },
  goals: [
    { of: 'reading it all', to: 'first rows', atLeast: 1 },
    { of: 'reading it all', to: 'by level, tag or time', atLeast: 10 },
    { of: 'logmsg query --level', to: 'by level, tag or time', atLeast: 10 },
  ],
};

export const viewMemory: Suite = {
  title:
    'the most memory that logmsg view has on that file, through reading it with a search under way, and another search',
  unit: 'MB',
  prepare: writeSampleLog,
  contenders: {
    async server(dir) {
      const viewer = await start(dir);
      try {
        await viewer.show(...COMPARISON);
        await viewer.show({ q: 'request' }, LOG_LINES / 2);
        await viewer.show({}, LOG_LINES);
      } catch (error) {
        await viewer.stop();
        throw error;
      }
      return viewer.stop();
    },
  },
  goals: [{ of: 'server', atMost: 300 }],
};
