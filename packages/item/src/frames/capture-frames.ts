import type { Frame } from './frame.js';
import { resolveFrame } from './resolve-frame.js';

/** A function on the current call stack. The trace begins at whoever called it. */
export type Caller = (...args: never[]) => unknown;

/** A step in the tree of call paths seen so far. Items stored along one path share its `frames`. */
interface PathStep {
  readonly file: string | null | undefined;
  readonly frame: Frame | undefined;
  readonly before: PathStep | undefined;
  /** The whole path, made only for a step at which one has ended. */
  frames: readonly Frame[] | undefined;
  next: Map<number, PathStep> | undefined;
  /** A step at the same offset of another file. */
  readonly sibling: PathStep | undefined;
}

export const NO_FRAMES: readonly Frame[] = Object.freeze([]);
/** Items stored along one call path share one list of frames. The cache of those starts afresh at this size. */
const MAX_CACHED_FRAMES = 200_000;

const root: PathStep = {
  file: undefined,
  frame: undefined,
  before: undefined,
  frames: NO_FRAMES,
  next: undefined,
  sibling: undefined,
};
let cachedFrames = 0;

const keepCallSites = (_error: Error, sites: NodeJS.CallSite[]): NodeJS.CallSite[] => sites;

/** Up to `depth` frames above `caller`. Keeps no call site, as those hold receivers and closures alive. */
export function captureFrames(depth: number, caller: Caller): readonly Frame[] {
  if (depth === 0) return NO_FRAMES;
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  let sites: unknown;
  // All in one function, because V8 also walks each frame of ours that it then leaves out.
  try {
    try {
      if (depth !== stackTraceLimit) Error.stackTraceLimit = depth;
      Error.prepareStackTrace = keepCallSites;
      Error.captureStackTrace(holder, caller);
      sites = holder.stack;
    } finally {
      if (depth !== stackTraceLimit) Error.stackTraceLimit = stackTraceLimit;
      Error.prepareStackTrace = prepareStackTrace;
    }
    return Array.isArray(sites) ? framesOf(sites) : NO_FRAMES;
  } catch {
    // Frozen intrinsics, or an engine without V8's API: the message still matters.
    return NO_FRAMES;
  }
}

function framesOf(sites: readonly NodeJS.CallSite[]): readonly Frame[] {
  if (cachedFrames > MAX_CACHED_FRAMES) {
    root.next = undefined;
    cachedFrames = 0;
  }
  let step = root;
  for (const site of sites) step = follow(step, site);
  return (step.frames ??= pathTo(step));
}

function pathTo(end: PathStep): readonly Frame[] {
  const frames: Frame[] = [];
  for (let step = end; step.frame; step = step.before!) frames.push(step.frame);
  cachedFrames += frames.length;
  return Object.freeze(frames.reverse());
}

function follow(from: PathStep, site: NodeJS.CallSite): PathStep {
  const file = site.getFileName() ?? site.getScriptNameOrSourceURL();
  // Built-ins such as Array.forEach have no file, and are nobody's call site.
  if (!file) return from;
  const offset = site.getPosition();
  const first = from.next?.get(offset);
  for (let step = first; step; step = step.sibling) if (step.file === file) return step;

  const step: PathStep = {
    file,
    frame: resolveFrame(site, file),
    before: from,
    frames: undefined,
    next: undefined,
    sibling: first,
  };
  (from.next ??= new Map()).set(offset, step);
  cachedFrames++;
  return step;
}
