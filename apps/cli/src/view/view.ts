import { toDialect, type DialectFlags } from '@log-message/reader/internal';
import { spawn } from 'node:child_process';
import { keepHeapSmall } from '../small-heap.js';
import { isUrl, openSources } from '../sources/open-sources.js';
import type { RedisFlags } from '../sources/redis-source.js';
import { print } from '../terminal.js';
import { Answers } from './answers.js';
import { Loader } from './index/loader.js';
import { LogIndex } from './index/log-index.js';
import { serve, type Route } from './server.js';

export interface ViewFlags extends DialectFlags, RedisFlags {
  port?: number;
  open: boolean;
  follow?: boolean;
  storyBy?: string;
  maxCopy: number;
}

/** By path. The build puts this module here, from `apps/viewer`. */
interface Page {
  readonly files: Record<string, { type: string; body: string }>;
}

const MAX_WARNINGS = 5;
const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Runs until the process is stopped. */
export async function view(given: string[], flags: ViewFlags): Promise<never> {
  keepHeapSmall();
  const { format, pattern, zone, key, sentinel } = flags;
  const dialectFlags = { format, pattern, zone };
  const dialect = toDialect(dialectFlags);
  const sources = await openSources(given, flags);
  const index = new LogIndex(flags.storyBy);
  const loader = new Loader(index, dialect, flags.follow ?? false, flags.maxCopy);
  process.on('warning', ({ message }) => loader.notices.size < MAX_WARNINGS && loader.notices.add(message));

  const names = sources.map(({ name }) => name);
  const answers = new Answers({
    index,
    loader,
    dialect,
    dialectFlags,
    names,
    commandSources: names.map((name, at) => (given[at] === '-' ? '-' : name)),
    commandFlags: { ...dialectFlags, key: names.some(isUrl) && key, sentinel },
  });
  const { files } = (await import(new URL('./page.js', import.meta.url).href)) as Page;
  const json = (answer: (params: URLSearchParams) => unknown): Route => ({
    reply: async (params) => ({ type: 'application/json', body: JSON.stringify(await answer(params)) }),
  });
  const routes = new Map<string, Route>([
    ...Object.entries(files).map(
      ([path, file]) => [path, { open: path !== '/', reply: () => file }] as const,
    ),
    ['/api/summary', json((params) => answers.summary(params))],
    ['/api/rows', json((params) => answers.rows(params))],
    ['/api/kinds', json((params) => answers.kinds(params))],
    ['/api/values', json((params) => answers.values(params))],
    ['/api/position', json((params) => answers.position(params))],
    ['/api/item', json((params) => answers.item(params))],
    [
      '/api/download',
      {
        reply: async (params) => ({
          type: 'application/jsonl',
          filename: 'matches.jsonl',
          body: await answers.download(params),
        }),
      },
    ],
  ]);

  const address = await serve(routes, flags.port ?? 0);
  await Promise.all(sources.map((source) => loader.start(source)));
  print(`Viewing at ${address}\n`);
  if (flags.open) openInBrowser(address);
  return new Promise(() => {});
}

/** With no browser, the printed address is still there. */
function openInBrowser(address: string): void {
  const [command = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
