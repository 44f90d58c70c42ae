import { LogMessageError, setOwn } from '@log-message/base/internal';
import { COPY_DEPTH, isPlain, readProperty } from './copy-data.js';
import type { Fields } from '../target.js';

/** Masks paths in the result of `copyData`, in place. */
export type Redactor = (copy: Fields) => void;

const MASK = '[Redacted]';
const STEP = /(?:^|\.)([^.[\]]+)|\[(?:"([^"]*)"|'([^']*)'|(\d+|\*))\]/gy;

/** Paths look like `user.password`, `cards[*].number` or `headers["x.key"]`; `*` is any one key. */
export function createRedactor(paths: readonly string[] | undefined): Redactor | undefined {
  if (paths === undefined) return undefined;
  if (!Array.isArray(paths))
    throw new LogMessageError('ERR_LOG_OPTION', 'Option "redact" must be a list of paths');
  const parsed = paths.map(parsePath);
  if (parsed.length === 0) return undefined;
  return (copy) => {
    for (const path of parsed) mask(copy, path, 0, true);
  };
}

function parsePath(path: unknown): string[] {
  const steps = typeof path === 'string' ? [...path.matchAll(STEP)] : [];
  if (steps.length === 0 || steps.map((step) => step[0]).join('') !== path) {
    throw new LogMessageError('ERR_LOG_OPTION', 'Option "redact" has a bad path: "{path}"', { path });
  }
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4])!);
}

/** Returns `holder` masked. What `copyData` kept by reference is the caller's, so it is cloned first. */
function mask(holder: object, path: readonly string[], depth: number, owned: boolean): unknown {
  let result = holder;
  for (const key of matchingKeys(holder, path[depth]!)) {
    const value: unknown = holder instanceof Map ? holder.get(key) : readProperty(holder, key);
    const masked = depth === path.length - 1 ? MASK : maskInside(value, path, depth + 1, owned);
    if (Object.is(masked, value)) continue;
    if (!owned && result === holder) result = clone(holder);
    if (result instanceof Map) result.set(key, masked);
    else setOwn(result as Fields, key, masked);
  }
  return result;
}

function maskInside(value: unknown, path: readonly string[], depth: number, parentOwned: boolean): unknown {
  if (typeof value !== 'object' || value === null) return value;
  try {
    // A model class may keep its fields out of sight, and what gets logged is its JSON form.
    const json: unknown =
      isPlain(value) || value instanceof Error ? undefined : (value as { toJSON?(): unknown }).toJSON?.();
    const masked = typeof json === 'object' && json !== null ? mask(json, path, depth, false) : json;
    return masked !== json
      ? masked
      : mask(value, path, depth, parentOwned && depth < COPY_DEPTH && isPlain(value));
  } catch {
    // What can't be searched might hold the secret.
    return MASK;
  }
}

function matchingKeys(holder: object, step: string): string[] {
  if (holder instanceof Map) return step === '*' ? [...holder.keys()] : holder.has(step) ? [step] : [];
  if (step === '*') return Object.keys(holder);
  // A class may keep the value behind a getter, as a request does its headers.
  return (isPlain(holder) ? Object.hasOwn(holder, step) : step in holder) ? [step] : [];
}

function clone(source: object): object {
  if (source instanceof Map) return new Map(source);
  if (Array.isArray(source)) return [...source];
  if (!(source instanceof Error)) return { ...source };
  const error = new Error(source.message, 'cause' in source ? { cause: source.cause } : undefined);
  Object.defineProperty(error, 'name', { value: source.name, writable: true, configurable: true });
  error.stack = source.stack;
  if ('errors' in source) Object.assign(error, { errors: source.errors });
  return Object.assign(error, source);
}
