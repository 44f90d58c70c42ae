import {
  describeDoubts,
  escapeRegex,
  requestIds,
  type Dialect,
  type DialectFlags,
} from '@log-message/reader/internal';
import type { Detail, KindRow, Notice, Row, StorySummary, Summary, Values } from '@log-message/viewer';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { outcomeOf } from '../analysis/outcome.js';
import { hostFields, requestFields } from '../analysis/request-fields.js';
import { queryCommand } from '../log/command-line.js';
import { formatJson } from '../log/format-item.js';
import { failedRequests, kindRows, kindsIn } from './failed-requests.js';
import { fieldValues } from './field-values.js';
import type { Loader } from './index/loader.js';
import type { LogIndex } from './index/log-index.js';
import { detailOf, ioOf, rowOf, serviceOf, traceOf } from './rows.js';
import { storiesOf, type Story } from './search/stories.js';
import { Refusal } from './server.js';
import { Tab } from './tab.js';

export interface Viewed {
  readonly index: LogIndex;
  readonly loader: Loader;
  readonly dialect: Dialect;
  readonly dialectFlags: DialectFlags;
  /** For people, and for a command line. */
  readonly names: readonly string[];
  readonly commandSources: readonly string[];
  readonly commandFlags: object;
}

const MAX_TABS = 4;
const MAX_ROWS = 200;
const MAX_TAGS = 100;
const MAX_STEPS = 2000;
const STEPS_FOR_OUTCOME = 40;
/** A search of a small log is answered whole, with no flash of progress. */
const SEARCH_WAIT_MS = 400;
const DOWNLOAD_STEP = 500;

/** What the page asks for. */
export class Answers {
  readonly #viewed: Viewed;
  readonly #tabs = new Map<string | null, Tab>();

  constructor(viewed: Viewed) {
    this.#viewed = viewed;
  }

  async summary(params: URLSearchParams): Promise<Summary> {
    const { index, loader, names, dialectFlags, commandSources, commandFlags } = this.#viewed;
    const tab = this.#tabOf(params);
    tab.apply(params);
    if (tab.search) await Promise.race([tab.search.catchUp(), sleep(SEARCH_WAIT_MS)]);
    const failures = failedRequests(index, this.#current(params)).length;
    const { ids, newer, levels, tags, timeline } = this.#current(params).selection(upToIn(params));
    const story = this.#storyIn(params);
    const chosen = params.getAll('tag');
    return {
      version: tab.version,
      sources: names,
      zone: dialectFlags.zone ?? 'UTC',
      total: index.size,
      matches: story?.steps.length ?? ids.length,
      newer: story ? 0 : newer,
      failures,
      ofKind: params.has('kind') ? this.#failed(params).length : undefined,
      levels: levels.slice(0, MAX_TAGS),
      tags: tags.filter(({ name }, at) => at < MAX_TAGS || chosen.includes(name)),
      tagCount: tags.length,
      timeline,
      loading: loader.progress,
      searching: tab.search?.progress,
      live: loader.isLive,
      ended: loader.hasEnded,
      words: tab.words,
      mistake: tab.mistake,
      notices: this.#notices(),
      command: queryCommand(commandSources, {
        ...commandFlags,
        ...(story ? this.#storyFlags(params) : tab.flags),
      }),
      story: story && this.#storySummary(params, story),
    };
  }

  rows(params: URLSearchParams): Row[] {
    const { index, dialect, names } = this.#viewed;
    const from = Number(params.get('from'));
    const to = from + Math.min(Number(params.get('count')), MAX_ROWS);
    const row = (id: number, item = index.item(id), hidden?: string[]): Row =>
      rowOf(id, item, params.getAll('column'), dialect.zone, names, hidden);
    const { steps } = this.#storyIn(params) ?? {};
    if (steps) {
      return steps.slice(from, to).map(({ id, item }, at) => {
        const since = (step: number): number => item.time - steps[Math.max(0, step)]!.item.time;
        // Every step has the same id.
        const hidden = requestIds(item, index.storyBy).map(({ path }) => path);
        const service = params.has('trace') ? serviceOf(item, names) : undefined;
        const io = ioOf(item);
        if (io) hidden.push('io');
        return { ...row(id, item, hidden), service, io, step: { at: since(0), after: since(from + at - 1) } };
      });
    }
    const ids = Array.from(this.#listed(params).slice(from, to));
    if (params.get('list') !== 'failed') return ids.map((id) => row(id));
    return storiesOf(index, ids, STEPS_FOR_OUTCOME).map(({ steps }, at) => {
      const own = index.item(ids[at]!);
      return {
        ...row(ids[at]!, own),
        outcome: outcomeOf(
          own,
          steps.map(({ item }) => item),
          index.storyBy,
        ),
      };
    });
  }

  item(params: URLSearchParams): Detail {
    const { index, dialect } = this.#viewed;
    const id = this.#idIn(params, 'item');
    return detailOf(id, index.item(id), dialect.zone, index.storyBy);
  }

  kinds(params: URLSearchParams): Promise<KindRow[]> {
    const { index, loader, dialect } = this.#viewed;
    const tab = this.#current(params);
    const isSettled = loader.progress === undefined && (tab.search?.hasCaughtUp ?? true);
    return tab.remembered(`kinds ${isSettled}`, () => kindRows(index, tab, dialect.zone, isSettled));
  }

  values(params: URLSearchParams): Values {
    return fieldValues(this.#viewed.index, this.#current(params).passing(), params.get('path') ?? '');
  }

  /** Where an item is in the list, or -1. */
  position(params: URLSearchParams): number {
    return this.#listed(params).indexOf(this.#idIn(params, 'item'));
  }

  /** Every match, once the sources have been read and searched. */
  async download(params: URLSearchParams): Promise<AsyncIterable<string>> {
    const { index, loader, names } = this.#viewed;
    while (loader.progress !== undefined) await sleep(50);
    await this.#current(params).search?.catchUp();
    const tab = this.#current(params);
    const ids = this.#listed(params).slice();
    if (tab.mistake && !params.has('request')) throw new Refusal(400, tab.mistake);
    return (async function* () {
      for (let from = 0; from < ids.length; from += DOWNLOAD_STEP) {
        const lines = Array.from(ids.slice(from, from + DOWNLOAD_STEP), (id) =>
          formatJson(index.item(id), { showsSource: names.length > 1 }),
        );
        yield lines.join('');
        await nextTurn();
      }
    })();
  }

  /** The ids in the list that the page shows: a story, the failed requests or the matches. */
  #listed(params: URLSearchParams): Uint32Array | number[] {
    const story = this.#storyIn(params);
    if (story) return story.steps.map(({ id }) => id);
    return params.get('list') === 'failed'
      ? this.#failed(params)
      : this.#current(params).selection(upToIn(params)).ids;
  }

  #failed(params: URLSearchParams): number[] {
    const [tab, kind] = [this.#current(params), params.get('kind')];
    const { index } = this.#viewed;
    return tab.remembered(`of ${kind}`, () => {
      const failed =
        kind === null
          ? failedRequests(index, tab)
          : kindsIn(index, tab).find(({ title }) => title === kind)?.members;
      return failed?.map(({ at }) => at) ?? [];
    });
  }

  #tabOf(params: URLSearchParams): Tab {
    const { index, dialect, dialectFlags } = this.#viewed;
    const name = params.get('tab');
    const tab = this.#tabs.get(name) ?? new Tab(index, dialect, dialectFlags);
    // The first is the one that has been silent longest.
    this.#tabs.delete(name);
    this.#tabs.set(name, tab);
    for (const [oldest, { search }] of this.#tabs) {
      if (this.#tabs.size <= MAX_TABS) break;
      search?.cancel();
      this.#tabs.delete(oldest);
    }
    return tab;
  }

  /** A late request must not bring back a search that was cancelled. */
  #current(params: URLSearchParams): Tab {
    const known = this.#tabs.has(params.get('tab'));
    const tab = this.#tabOf(params);
    if (!known) tab.apply(params);
    if (!tab.shows(params)) throw new Refusal(409, 'The filter has changed');
    return tab;
  }

  #idIn(params: URLSearchParams, name: string): number {
    const id = Number(params.get(name) ?? NaN);
    if (Number.isInteger(id) && id >= 0 && id < this.#viewed.index.size) return id;
    throw new Refusal(404, 'There is no such item');
  }

  #storyIn(params: URLSearchParams): Story | undefined {
    return params.has('request')
      ? storiesOf(this.#viewed.index, [this.#idIn(params, 'request')], MAX_STEPS, this.#storyBy(params))[0]
      : undefined;
  }

  /** The field that names the story that is asked for. */
  #storyBy(params: URLSearchParams): string | undefined {
    const { index } = this.#viewed;
    return params.has('trace') ? traceOf(index.item(this.#idIn(params, 'request')))?.path : index.storyBy;
  }

  #storySummary(params: URLSearchParams, { steps, cut }: Story): StorySummary {
    const { index, names } = this.#viewed;
    const items = steps.map(({ item }) => item);
    const outcome = outcomeOf(index.item(this.#idIn(params, 'request')), items, this.#storyBy(params));
    const hasTrace =
      index.storyBy === undefined && traceOf(index.item(this.#idIn(params, 'request'))) !== undefined;
    return {
      ...outcome,
      cut,
      hasTrace,
      isTrace: params.has('trace'),
      hasIo: items.some(ioOf),
      services: params.has('trace') ? [...new Set(items.map((item) => serviceOf(item, names)))] : [],
      spanMs: Math.max(...items.map((item) => item.time + (ioOf(item)?.durationMs ?? 0))) - items[0]!.time,
    };
  }

  #storyFlags(params: URLSearchParams): object {
    const { index } = this.#viewed;
    const item = index.item(this.#idIn(params, 'request'));
    const storyBy = this.#storyBy(params);
    const [request] = requestIds(item, storyBy);
    if (!request) return { message: `^${escapeRegex(item.message)}$` };
    return {
      field: [...new Set([...requestFields(item, request), ...hostFields(item, request)])],
      story: true,
      storyBy,
    };
  }

  #notices(): Notice[] {
    const { index, loader } = this.#viewed;
    const doubts = index.segments.map(({ reader }) => reader.doubts);
    const [levels, times] = [describeDoubts(doubts, ['level'], 0), describeDoubts(doubts, ['time', 'zone'])];
    const changed = index.segments
      .filter((segment) => segment.changed)
      .map(({ reader }) => reader.options.name);
    return [
      ...[...loader.notices].map((text) => ({ text })),
      ...changed.map((name) => ({
        text: `${name} was emptied or rewritten, so its rows may be wrong. Start logmsg view again.`,
      })),
      ...(levels
        ? [{ text: `Some lines were not understood: ${levels} A --pattern can describe them.`, unread: true }]
        : []),
      ...(times ? [{ text: times }] : []),
    ];
  }
}

function upToIn(params: URLSearchParams): number {
  return Number(params.get('upTo') ?? Infinity);
}
