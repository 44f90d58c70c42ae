import { describeValue, nodeModule, processState } from '@log-message/base/internal';
import { esDependencies } from './es-dependencies.js';
import { noteHeld, warnOfNotHeld } from './findings.js';
import { guarded } from './guarded.js';
import { hasSoundHooks, hookInThread, hookLoads, LOADED } from './load-hooks.js';
import { manifestIn, type Manifest } from './manifest.js';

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
  /** Whether a copy that was required before us is patched too. */
  readonly loadedToo?: boolean;
  apply(module: Loaded): void;
}

type Named = Readonly<Record<string, unknown>>;

interface Compiler {
  _compile(this: Loaded, ...args: unknown[]): unknown;
}

/** The preloads of Yarn and tsx. Another may do its work twice in a loader's thread, or crash there. */
const MADE_FOR_LOADERS = /\.pnp\.cjs$|tsx.dist.preflight\.cjs$/;

const allPatches = (): Patch[] => processState('patches', () => []);
const patchedCopies = (): Map<Patch, WeakSet<object>> => processState('patchedCopies', () => new Map());

/** Sees the files that modules import as well as those that are required. `loadedToo` is for patches that change a class in place. */
export function patchOnLoad(more: readonly Patch[], { loadedToo = false } = {}): void {
  const isFirst = allPatches().push(...more) === more.length;
  if (more.length === 0 || !nodeModule('node:module')?.createRequire) return;
  if (isFirst) watchLoads();
  if (!hasSoundHooks()) guarded(() => watchImports(more));
  patchLoaded(more.filter((patch) => loadedToo || patch.loadedToo));
}

function patchLoaded(patches: readonly Patch[]): void {
  const { cache } = nodeModule('node:module')!.createRequire(process.execPath);
  for (const [key, module] of Object.entries(cache)) {
    if (!module?.loaded || !module.filename) continue;
    const before: unknown = module.exports;
    patchRequired(module, patches);
    // For `import`, Node remembers what each module object exported when it had run.
    if (module.exports !== before) cache[key] = Object.assign(Object.create(module) as typeof module, module);
  }
}

/** Both ways are needed: tsx and some loaders compile files that no hook sees, and Node runs others without `_compile`. */
function watchLoads(): void {
  Object.defineProperty(globalThis, Symbol.for(LOADED), { value: patchHooked });
  if (hasSoundHooks()) hookLoads((filename) => patchesFor(filename, allPatches()));
  const { prototype } = nodeModule('node:module') as unknown as { prototype: Compiler };
  const { _compile } = prototype;
  prototype._compile = function (...args) {
    const result = _compile.apply(this, args);
    if (this.filename) patchRequired(this, allPatches());
    return result;
  };
}

/** An older Node shows imports only to a thread, which is started only for a program that needs it. */
function watchImports(patches: readonly Patch[]): void {
  if (!nodeModule('node:worker_threads')!.isMainThread) return;
  const needed = esDependencies(patches);
  // Yarn's loader has Node run CommonJS without `_compile`.
  if (process.versions.pnp) needed.push("a logger under Yarn's PnP");
  const obstacle = needed.length > 0 && startThread(patches);
  if (!obstacle) return;
  const reason = `Node ${process.versions.node} shows imports only to a loader's thread, ${obstacle}. Use Node 24.13 or later, or holdLogger`;
  for (const what of needed) warnOfNotHeld(`An import of ${what}`, reason);
}

/** Says what kept it from starting, if anything did. */
function startThread(patches: readonly Patch[]): string | undefined {
  const { _preload_modules: preloads = [] } = process as { _preload_modules?: string[] };
  const preload = preloads.find((name) => !MADE_FOR_LOADERS.test(name));
  if (preload) return `which would run --require ${preload} again, so give that to --import`;
  try {
    return void hookInThread(patches);
  } catch (error) {
    return `which did not start: ${describeValue(error)}`;
  }
}

function patchRequired(module: Loaded<unknown>, among: readonly Patch[]): void {
  for (const patch of patchesFor(module.filename, among))
    guarded(() => {
      const isEs = nodeModule('node:util')!.types.isModuleNamespaceObject(module.exports);
      if (!isEs || !patch.names || hasNames(patch, module.exports as Named)) applyOnce(patch, module);
    });
}

/** Called by the line that a hook adds to a file. An ES module may see a global `module` that is not its own. */
function patchHooked(filename: string, module: Loaded | undefined, named: Named): void {
  if (module?.filename === filename) return patchRequired(module, allPatches());
  const require = nodeModule('node:module')!.createRequire(filename);
  for (const patch of patchesFor(filename, allPatches()))
    if (hasNames(patch, named)) guarded(() => applyOnce(patch, { filename, exports: named, require }));
}

function hasNames({ names }: Patch, named: Named): boolean {
  return names?.some((name) => named[name] !== undefined) ?? false;
}

/** A copy may be seen in two ways. It is known by its `module` or, as an ES module has none, by what it defines. */
function applyOnce(patch: Patch, module: Loaded<unknown>): void {
  const defined = patch.names?.map((name) => (module.exports as Named | undefined)?.[name]) ?? [];
  const marks = [module, ...defined].filter((each): each is object => Object(each) === each);
  const patched = patchedCopies().get(patch) ?? new WeakSet();
  if (marks.some((mark) => patched.has(mark))) return;
  for (const mark of marks) patched.add(mark);
  patchedCopies().set(patch, patched);
  patch.apply(module as Loaded);
  noteHeld(`${patch.package} ${manifestOf(patch, module.filename).version}`);
}

function patchesFor(filename: string, among: readonly Patch[]): Patch[] {
  const path = filename.replaceAll('\\', '/');
  return among.filter(
    (patch) => path.endsWith(patch.file) && guarded(() => manifestOf(patch, filename).name === patch.package),
  );
}

/** A package is known by its own name, as its folder may have an alias. */
function manifestOf(patch: Patch, filename: string): Manifest {
  return manifestIn(filename.slice(0, -patch.file.length)) ?? {};
}
