import { MASK } from '../secrets/mask.js';
import type { Fields } from '../target.js';
import {
  ADDRESS,
  BINARY,
  CUSTOM_JSON,
  DATE,
  ERROR,
  INSTANCE,
  kindOf,
  LIVE,
  MAP,
  PLAIN,
  type Kind,
} from './kinds.js';
import { isObject, isPlainRecord, ownFields, readProperty } from './own-fields.js';
import type { Paths } from './paths.js';

/** Levels of data that are ever shown. */
export const MAX_DEPTH = 20;

/** What serializers read from a request or an address, though JSON does not show it. */
const UNSHOWN_PARTS = ['headers', 'query', 'params', 'body', 'cookies', 'searchParams'];
const HAVE_GETTERS: readonly Kind[] = [INSTANCE, CUSTOM_JSON, ERROR, LIVE, ADDRESS];

/** An object as the search saw it. It is copied from this, as a getter or `toJSON` may answer anew each time. */
export interface Opened {
  readonly kind: Kind;
  /** For a plain object, a shallow copy with the masks in it. */
  readonly contents: unknown;
  masked?: boolean;
  /** What it does not show, but gives to a serializer that asks by name. */
  unshown?: Fields;
}

/** Where the `redact` paths lead. A secret belongs to its object, so it is masked by whatever way that is reached. */
export class Redaction {
  found = false;
  readonly opened = new Map<object, Opened>();
  readonly #places: [value: object, paths: Paths, depth: number][] = [];
  readonly #searched = new Map<Paths, Set<object>>();

  /** Level by level, so that the depth limit cuts off only what has no shorter way to it. */
  search(start: object, from: Paths): void {
    this.#visitLater(start, from, 0);
    for (const [value, paths, depth] of this.#places) {
      // What can't be searched might hold the secret.
      if (depth < MAX_DEPTH && this.#tryVisit(value, paths, depth)) continue;
      this.opened.set(value, { kind: INSTANCE, contents: MASK, masked: (this.found = true) });
    }
    this.#places.length = 0;
  }

  #visitLater(value: object, paths: Paths, depth: number): void {
    const searched = this.#searched.get(paths) ?? this.#searched.set(paths, new Set()).get(paths)!;
    if (searched.size < searched.add(value).size) this.#places.push([value, paths, depth]);
  }

  #tryVisit(value: object, paths: Paths, depth: number): boolean {
    try {
      this.#visit(value, paths, depth);
      return true;
    } catch {
      return false;
    }
  }

  #open(value: object): Opened {
    let opened = this.opened.get(value);
    if (opened) return opened;
    const kind = kindOf(value);
    if (kind === PLAIN)
      opened = { kind, contents: Array.isArray(value) ? [].concat(value as never) : ownFields(value) };
    else
      opened = { kind, contents: kind === BINARY || kind === DATE ? undefined : kind.open(value as never) };
    this.opened.set(value, opened);
    return opened;
  }

  #visit(value: object, paths: Paths, depth: number): void {
    const opened = this.#open(value);
    const { kind, contents } = opened;
    if (kind === PLAIN) {
      for (const key of Object.keys(contents as object)) this.#follow(opened, key, paths.below(key), depth);
      return;
    }
    if (kind === MAP && Array.isArray(contents)) return this.#searchPairs(contents, paths, depth);
    if (isObject(contents))
      this.#visitLater(
        contents,
        paths,
        Array.isArray(contents) || isPlainRecord(contents) ? depth : depth + 1,
      );
    if (HAVE_GETTERS.includes(kind)) this.#searchUnshown(value, opened, paths, depth);
  }

  /** A path may name an entry by its key, or go through the pair that JSON shows. */
  #searchPairs(pairs: [unknown, unknown][], paths: Paths, depth: number): void {
    for (const [index, pair] of pairs.entries()) {
      const byKey = paths.below(isObject(pair[0]) ? '' : String(pair[0]));
      this.#follow(this.#open(pair), '1', byKey, depth + 1);
      if (isObject(pair[0])) this.#follow(this.#open(pair), '0', byKey, depth + 1);
      const byIndex = paths.below(String(index));
      if (typeof byIndex === 'object') this.#visitLater(pair, byIndex, depth + 1);
    }
  }

  #searchUnshown(value: object, opened: Opened, paths: Paths, depth: number): void {
    const internals = opened.kind === LIVE ? [] : Object.keys(value);
    for (const key of [...paths.names, ...UNSHOWN_PARTS, ...internals]) {
      const below = key !== '__proto__' && key in value && paths.below(key);
      if (!below || (isObject(opened.contents) && Object.hasOwn(opened.contents, key))) continue;
      const part = readProperty(value, key);
      if (!part || typeof part === 'function') continue;
      const unshown = this.#open((opened.unshown ??= {}));
      if (!Object.hasOwn(unshown.contents as Fields, key)) (unshown.contents as Fields)[key] = part;
      this.#follow(unshown, key, below, depth);
    }
  }

  #follow(holder: Opened, key: string, below: Paths | boolean, depth: number): void {
    const contents = holder.contents as Fields;
    if (below === true) {
      contents[key] = MASK;
      holder.masked = this.found = true;
    } else if (below && isObject(contents[key])) this.#visitLater(contents[key], below, depth + 1);
  }
}
