import type { Fields } from '@log-message/item';
import type { Needle } from '../items/item-check.js';
import type { ReadItem } from '../items/read-item.js';
import { valuesAt } from './field-filter.js';
import { keyNeedle, valueNeedle } from './key-needle.js';

/** The services of one trace may each write its id under another of these. */
const TRACE_PATHS = [
  'traceId',
  'trace_id',
  'trace.id',
  'traceID',
  'dd.trace_id',
  'xray_trace_id',
  'logging.googleapis.com/trace',
  'trace',
];
/** The first that a line has is its own request's. */
const PATHS = [
  ...[
    'detachedId',
    'requestId',
    'reqId',
    'req.id',
    'request_id',
    'req_id',
    'requestID',
    'awsRequestId',
    'function_request_id',
  ],
  ...TRACE_PATHS,
];
/** How each of those ends. */
const KEY_ENDING = '(?:[Ii]d(?<!"pid)|ID|trace)';
/** Ids that are not written as they are read. */
const READ_OTHERWISE = /[^ -~]|^-?[\d.]*(?:\.\d+|[eE][+-]?\d+)$/;
/** Fastify and pino-http count from 1 in each process. */
const COUNTED = /^(?:req-[\da-z]{1,7}|\d{1,10})$/;

export interface RequestId {
  readonly id: string;
  readonly path: string;
  /** Where it counts only within one process, and the line names that. */
  readonly process?: string;
}

/** The ids of the request that an item belongs to, the nearest first. */
export function requestIds(item: ReadItem, path?: string): RequestId[] {
  if (path !== undefined) {
    const [found] = valuesAt(item, path);
    if (isId(found)) return [{ id: String(found), path }];
    if (!TRACE_PATHS.includes(path)) return [];
    return requestIds(item)
      .filter((each) => TRACE_PATHS.includes(each.path))
      .slice(0, 1);
  }
  const { data } = item;
  if (!data) return [];
  let ids: RequestId[] | undefined;
  // Looking each path up in the data would take far longer.
  for (const key of Object.keys(data)) {
    const ways = BY_KEY.get(key);
    if (!ways) continue;
    const value = data[key] as Fields | null | undefined;
    for (const way of ways) {
      const id = idAt(item, way.path, way.inner === undefined ? value : value?.[way.inner]);
      if (id) ids = ids ? [...ids, id].sort((a, b) => PATHS.indexOf(a.path) - PATHS.indexOf(b.path)) : [id];
    }
  }
  return ids ?? [];
}

/** The paths that `requestIds` may read. */
export function requestPaths(path?: string): string[] {
  if (path === undefined) return [...PATHS, 'pid', 'hostname', 'pod', 'container'];
  return TRACE_PATHS.includes(path) ? [...TRACE_PATHS] : [path];
}

/** Finds each line that names a request whose id is wanted. Undefined if the path allows no such look. */
export function requestNeedle(isWanted: (id: string) => boolean, path?: string): Needle | undefined {
  let last = { text: '', isAccepted: false };
  const accepts = (text: string): boolean => {
    if (text !== last.text) last = { text, isAccepted: isWanted(text) || READ_OTHERWISE.test(text) };
    return last.isAccepted;
  };
  if (path !== undefined && !TRACE_PATHS.includes(path)) return valueNeedle(path, accepts);
  return keyNeedle(KEY_ENDING, accepts);
}

/** For each key of a line, the paths that it may lead to, and the key inside its value where the path goes on. */
const BY_KEY = new Map<string, { path: string; inner?: string }[]>();
for (const path of PATHS) {
  const [outer, inner] = path.split('.') as [string, string?];
  BY_KEY.set(path, [...(BY_KEY.get(path) ?? []), { path }]);
  if (inner) BY_KEY.set(outer, [...(BY_KEY.get(outer) ?? []), { path, inner }]);
}

let lastId = { id: '', isCounted: false };

function idAt(item: ReadItem, path: string, found: unknown): RequestId | undefined {
  if (!isId(found)) return undefined;
  const id = String(found);
  // Tracers write zeros where there is no trace.
  if (id[0] === '0' && /^0{16,}$/.test(id)) return undefined;
  if (path === 'trace' && !id.startsWith('projects/')) return undefined;
  // A request's lines often follow one another.
  if (id !== lastId.id) lastId = { id, isCounted: COUNTED.test(id) };
  if (!lastId.isCounted) return { id, path };
  const data = item.data!;
  const pid = item.pid ?? data.pid;
  if ((pid ?? data.container) === undefined) return { id, path };
  return { id, path, process: processName(item.host ?? data.hostname ?? data.pod ?? data.container, pid) };
}

let last: { host?: unknown; pid?: unknown; name: string } = { name: '' };

function processName(host: unknown, pid: unknown): string {
  if (host !== last.host || pid !== last.pid)
    last = { host, pid, name: `${String(host)}:${String(pid ?? '')}` };
  return last.name;
}

function isId(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
}

/** A set of requests. */
export class Requests {
  /** By id, the processes in which it is meant. Undefined among them means any. */
  readonly #nearest = new Map<string, (string | undefined)[]>();
  readonly #all = new Map<string, (string | undefined)[]>();

  add(ids: readonly RequestId[]): void {
    for (const [at, { id, process }] of ids.entries()) {
      for (const known of at === 0 ? [this.#nearest, this.#all] : [this.#all]) {
        const processes = known.get(id) ?? [];
        if (!processes.includes(process)) known.set(id, [...processes, process]);
      }
    }
  }

  hasId(id: string): boolean {
    return this.#all.has(id);
  }

  /** Another request of the same trace is not one of them, but a line that names only the trace is. */
  has(ids: readonly RequestId[]): boolean {
    return ids.some(({ id, process }, at) =>
      (at === 0 ? this.#all : this.#nearest).get(id)?.some((each) => !each || !process || each === process),
    );
  }
}
