import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { findFiles } from '../find-files.js';

const SOURCE = /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte)$/i;

/** Endings that hold no calls. Any other is reported, so that an unknown template language is not missed. */
const NOT_SOURCE = new Set(
  `ts mts cts map snap lock log txt md pdf csv json jsonc yaml yml toml po pot mo css scss sass less
  png jpg jpeg gif webp avif svg ico woff woff2 ttf otf eot mp3 mp4 ogg wav webm wasm zip gz`
    .split(/\s+/)
    .map((ending) => `.${ending}`),
);

/** The files to read, and the ending of each other file that may hold texts. A file given by name is always read. */
export function findSources(paths: readonly string[]): { files: string[]; otherEndings: string[] } {
  const named = new Set(paths.filter((path) => !statSync(path).isDirectory()));
  const isRead = (file: string): boolean => named.has(file) || SOURCE.test(file);
  const all = findFiles(paths, /./, ['node_modules', 'dist']);
  return {
    files: all.filter(isRead),
    otherEndings: all
      .filter((file) => !isRead(file))
      .map((file) => extname(file).toLowerCase())
      .filter((ending) => ending !== '' && !NOT_SOURCE.has(ending)),
  };
}
