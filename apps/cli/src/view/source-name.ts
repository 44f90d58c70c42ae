import { basename, dirname, resolve, sep } from 'node:path';

/** A file's name without its ending, so that rotated files share it. */
export const stemOf = (name: string): string => name.replace(/\.(?:log|jsonl?)\b[^/]*$/, '');

/** The file's name, after as many folders as tell it from the other sources of that name. */
export function sourceName(source: string, sources: readonly string[]): string {
  const foldersOf = (path: string): string[] => dirname(resolve(path)).split(sep);
  const [name, own] = [basename(source), foldersOf(source)];
  let depth = 0;
  for (const other of sources) {
    if (stemOf(basename(other)) !== stemOf(name)) continue;
    const theirs = foldersOf(other);
    depth = Math.max(depth, own.toReversed().findIndex((folder, at) => folder !== theirs.at(-1 - at)) + 1);
  }
  return [...own.slice(own.length - depth), name].join('/');
}
