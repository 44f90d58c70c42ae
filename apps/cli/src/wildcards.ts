import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, parse, sep } from 'node:path';

/** For an argument that is a list of paths. The shells of Windows leave `*` and `?` to the program. */
export function withWildcards(path: string, earlier: string[] = []): string[] {
  const found = /[*?]/.test(path) && !existsSync(path) ? expand(path) : [];
  // With no match, it stays for the error to name.
  return [...earlier, ...(found.length > 0 ? found : [path])];
}

function expand(path: string): string[] {
  const { root } = parse(path);
  let paths = [root];
  for (const part of path.slice(root.length).split(sep === '/' ? '/' : /[\\/]/)) {
    const pattern = new RegExp(
      `^(?!\\.)${part
        .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
        .replaceAll('*', '.*')
        .replaceAll('?', '.')}$`,
      sep === '/' ? 's' : 'is',
    );
    paths = paths.flatMap((folder) =>
      (/[*?]/.test(part) ? namesIn(folder).filter((name) => pattern.test(name)) : [part]).map((name) =>
        join(folder, name),
      ),
    );
  }
  return paths.filter((each) => existsSync(each));
}

function namesIn(folder: string): string[] {
  const path = folder || '.';
  return existsSync(path) && statSync(path).isDirectory() ? readdirSync(path).sort() : [];
}
