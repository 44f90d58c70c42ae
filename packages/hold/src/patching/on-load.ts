import { nodeModule, processState } from '@log-message/base/internal';
import { noteHeld } from './findings.js';
import { guarded } from './guarded.js';

export type Require = (id: string) => unknown;

/** A CommonJS file that has just run, and whose exports nobody has seen yet. */
export interface Loaded<Exports = never> {
  readonly filename: string;
  exports: Exports;
  readonly require: Require;
}

export interface Class {
  new (...args: unknown[]): object;
  readonly prototype: object;
}

/** What to do to one file of a package, in every copy of it. */
export interface Patch {
  readonly package: string;
  readonly file: string;
  /** If the file is an ES module: the names at its top level that `apply` gets as `exports`. It can't replace them. */
  readonly names?: readonly string[];
  apply(module: Loaded): void;
}

interface Source {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
}

interface Loader {
  registerHooks?(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => Source): Source;
  }): unknown;
  readonly prototype: { _compile(this: Loaded, ...args: unknown[]): unknown };
}

const LOADED = 'log-message.patch';
/** Before these versions, Node's hooks break the loading of CommonJS beside a loader such as OpenTelemetry's. */
const HAS_SOUND_HOOKS = /^v(?:24\.(?:1[3-9]|[2-9]\d)|25\.(?:[2-9]|\d\d)|2[6-9]|[3-9]\d)\./;

const allPatches = (): Patch[] => processState('patches', () => []);

/** Sees the files that modules import as well as those that are required. `loadedToo` is for patches that change a class in place. */
export function patchOnLoad(more: readonly Patch[], { loadedToo = false } = {}): void {
  const isFirst = allPatches().push(...more) === more.length;
  if (more.length === 0 || !nodeModule('node:module')?.createRequire) return;
  if (isFirst) watchLoads();
  if (!loadedToo) return;
  for (const module of Object.values(nodeModule('node:module')!.createRequire(process.execPath).cache))
    if (module?.loaded && module.filename) apply(module as unknown as Loaded, more);
}

function patchesFor(filename: string, among: readonly Patch[] = allPatches()): Patch[] {
  const path = filename.replaceAll('\\', '/');
  return among.filter(
    (patch) => path.endsWith(patch.file) && guarded(() => manifestOf(patch, filename).name === patch.package),
  );
}

function apply(module: Loaded, among?: readonly Patch[]): void {
  for (const patch of patchesFor(module.filename, among))
    guarded(() => {
      patch.apply(module);
      noteHeld(`${patch.package} ${manifestOf(patch, module.filename).version}`);
    });
}

function watchLoads(): void {
  const loader = nodeModule('node:module') as unknown as Loader;
  if (loader.registerHooks && HAS_SOUND_HOOKS.test(process.version)) {
    Object.defineProperty(globalThis, Symbol.for(LOADED), { value: apply });
    loader.registerHooks({
      load(url, context, next) {
        const loaded = next(url, context);
        const filename = url.startsWith('file:') ? nodeModule('node:url')!.fileURLToPath(url) : '';
        const patches = patchesFor(filename);
        if (patches.length === 0 || !loaded.source) return loaded;
        const source =
          typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
        const names = patches.flatMap((patch) => patch.names ?? []);
        const given =
          loaded.format === 'module'
            ? `{ filename: ${JSON.stringify(filename)}, exports: { ${names.join()} } }`
            : 'module';
        if (loaded.format === 'module' && names.length === 0) return loaded;
        return { ...loaded, source: `${source}\n;globalThis[Symbol.for('${LOADED}')](${given});` };
      },
    });
    return;
  }
  const { _compile } = loader.prototype;
  loader.prototype._compile = function (...args) {
    const result = _compile.apply(this, args);
    if (this.filename) apply(this);
    return result;
  };
}

interface Manifest {
  readonly name?: string;
  readonly version?: string;
}

const manifests = new Map<string, Manifest>();

/** A package is known by its own name, as its folder may have an alias. */
function manifestOf(patch: Patch, filename: string): Manifest {
  const { existsSync, readFileSync } = nodeModule('node:fs')!;
  const path = `${filename.slice(0, -patch.file.length)}package.json`;
  if (!manifests.has(path)) {
    const { name, version } = JSON.parse(
      existsSync(path) ? readFileSync(path, 'utf8').trim() : '{}',
    ) as Manifest;
    manifests.set(path, { name, version });
  }
  return manifests.get(path)!;
}
