import { checkOptions, processState } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';
import { adapterOf } from '@log-message/stack/internal';
import { noteHeld } from '../patching/findings.js';
import { patchOnLoad, type Patch } from '../patching/on-load.js';
import { CHILD_PROCESS } from './child-process.js';
import { HTTP } from './http.js';
import { IOREDIS } from './ioredis.js';
import { MYSQL2 } from './mysql2.js';
import { NODE_REDIS } from './node-redis.js';
import { patchPg, PG, PG_MODULE } from './pg.js';
import { POOLS } from './pools.js';
import { Io, recording, type Source } from './source.js';
import { UNDICI } from './undici.js';

/** @internal */
export const SOURCES: readonly Source[] = [
  HTTP,
  UNDICI,
  POOLS,
  MYSQL2,
  PG,
  CHILD_PROCESS,
  NODE_REDIS,
  IOREDIS,
];

/**
 * Makes each query, HTTP call and child process of a request, a job or a script a held debug line. `pg` is that module,
 * which can't be found in a bundle. Returns its undo.
 */
export function holdIo(log: LogStack, options: { pg?: object } = {}): () => void {
  checkOptions(options, { pg: PG_MODULE });
  const adapter = adapterOf(log, 'holdIo');
  recording().unshift(adapter);
  const io = processState('ioSources', startSources).get(PG.name);
  if (options.pg) io?.guard(() => patchPg(io, options.pg!));
  let isUndone = false;
  return () => {
    if (!isUndone) recording().splice(recording().indexOf(adapter), 1);
    isUndone = true;
  };
}

/** Once in a process. What they replace stays in place, and does nothing while no stack records. */
function startSources(): Map<string, Io> {
  const started = new Map(SOURCES.map(({ name }) => [name, new Io(name)]));
  const patches = SOURCES.flatMap((source) => {
    const io = started.get(source.name)!;
    io.guard(() => source.start?.(io));
    if (source.isBuiltIn) noteHeld(source.name);
    return (source.patches?.(io) ?? []).map((patch): Patch => ({
      ...patch,
      apply: (module) => io.guard(() => patch.apply(module)),
    }));
  });
  patchOnLoad(patches, { loadedToo: true });
  return started;
}
