import { nodeModule } from '@log-message/base/internal';

/** Names the global function that a hooked file calls when it has run. */
export const LOADED = 'log-message.patch';

interface HookedFile {
  readonly file: string;
  readonly names?: readonly string[];
}

interface Source {
  readonly source?: string | Uint8Array | null;
}

interface Loader {
  register(url: string): void;
  registerHooks?(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Source): Source;
  }): unknown;
}

/** Before these versions, Node's hooks break the loading of CommonJS beside a loader such as OpenTelemetry's. */
const SOUND_VERSIONS = /^v(?:24\.(?:1[3-9]|[2-9]\d)|25\.(?:[2-9]|\d\d)|2[6-9]|[3-9]\d)\./;

const loader = (): Loader => nodeModule('node:module') as unknown as Loader;

export function hasSoundHooks(): boolean {
  return loader().registerHooks !== undefined && SOUND_VERSIONS.test(process.version);
}

/** Adds a last line to each file for which `find` gives something. */
export function hookLoads(find: (filename: string) => readonly HookedFile[]): void {
  loader().registerHooks!({
    load(url, context, next) {
      const loaded = next(url, context);
      const filename = url.startsWith('file:') ? nodeModule('node:url')!.fileURLToPath(url) : '';
      const files = find(filename);
      if (files.length === 0 || !loaded.source) return loaded;
      const source =
        typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
      return { ...loaded, source: source + lastLine(files).join(JSON.stringify(filename)) };
    },
  });
}

/** Adds that line from Node's thread for loaders. The hook is text, as a bundle would have no file for it. */
export function hookInThread(files: readonly HookedFile[]): void {
  const lines = files.map(({ file }) => [`/${file}`, lastLine(files.filter((each) => each.file === file))]);
  const hook = `
    import { fileURLToPath } from 'node:url';
    const lines = ${JSON.stringify(lines)};
    export async function load(url, context, next) {
      const loaded = await next(url, context);
      const found = url.startsWith('file:') && lines.find(([end]) => new URL(url).pathname.endsWith(end));
      if (!found || !loaded.source) return loaded;
      const source = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
      return { ...loaded, source: source + found[1].join(JSON.stringify(fileURLToPath(url))) };
    }`;
  loader().register(`data:text/javascript,${encodeURIComponent(hook)}`);
}

/** The code before and after the file's name. It suits both formats, as Node may not know the format yet. */
function lastLine(files: readonly HookedFile[]): [string, string] {
  const ifDefined = (name: string): string => `typeof ${name} === 'undefined' ? undefined : ${name}`;
  const named = files.flatMap(({ names = [] }) => names).map((name) => `${name}: ${ifDefined(name)}`);
  return [`\n;globalThis[Symbol.for('${LOADED}')]?.(`, `, ${ifDefined('module')}, { ${named.join()} });`];
}
