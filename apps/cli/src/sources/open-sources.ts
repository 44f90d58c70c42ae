import { FileSource } from './file-source.js';
import { openForGood } from './open-for-good.js';
import { PipeSource, standardInput } from './pipe-source.js';
import { redisSource, type RedisFlags } from './redis-source.js';
import type { Source } from './source.js';

/** One letter before the colon is a drive. */
export function isUrl(name: string): boolean {
  return /^[\w+]{2,}:\/\//.test(name);
}

/** Opens them all before any is read, so that a wrong name fails before there is output. */
export async function openSources(names: readonly string[], flags: RedisFlags): Promise<Source[]> {
  if (names.filter((name) => name === '-').length > 1) throw new Error('stdin can be read only once');
  const sources: Source[] = [];
  for (const name of names) {
    if (name === '-') sources.push(new PipeSource('stdin', standardInput()));
    // Any URL goes to Redis, whose errors never show a password.
    else sources.push(await (isUrl(name) ? redisSource(name, flags) : openFile(name)));
  }
  return sources;
}

async function openFile(path: string): Promise<Source> {
  const file = await openForGood(path);
  const stats = await file.stat();
  if (stats.isDirectory()) throw new Error(`Cannot read ${path}: it is a folder (EISDIR)`);
  return stats.isFile() ? new FileSource(path, file) : new PipeSource(path, file.createReadStream());
}
