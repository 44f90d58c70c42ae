import { describeValue } from '@log-message/base/internal';
import { MASK } from '../secrets/mask.js';
import { announcesSecret, isSecretIn } from '../secrets/secret-names.js';
import type { SecretText } from '../secrets/secret-text.js';
import type { Fields } from '../target.js';
import { keptSize, OBJECT_BYTES, SLOT_BYTES } from './kept-size.js';
import {
  BINARY,
  builtInKindOf,
  CUSTOM_JSON,
  DATE,
  kindOf,
  LIVE,
  nameOfCopiedLive,
  PLAIN,
  shortened,
  type Kind,
} from './kinds.js';
import { isObject, isPlainRecord, ownFields, readProperty, threw } from './own-fields.js';
import { MAX_DEPTH, type Opened } from './redaction.js';
import { withUnshown } from './with-unshown.js';

/** What becomes of objects that are not plain: kept by reference, copied too, or turned into JSON's types. */
export type Mode = 'share' | 'snapshot' | 'json';

/** Levels of plain data that `share` copies. */
const COPY_DEPTH = 10;
/** Data within these has no cycle and can't unfold, so it is walked with no note of what was seen. */
const SIMPLE_DEPTH = 8;
const SIMPLE_OBJECTS = 5000;
/** A few objects that point at each other can unfold into billions, so JSON's repeats have a budget. */
const MAX_REPEATS = 100_000;
const SPARSE_FROM = 10_000;

interface Visit {
  copy: unknown;
  done: boolean;
  /** Whether a mask is in it, or may yet be. */
  masked: boolean;
}

/** The one walk over users' data: it copies, masks and counts in one pass. It never throws or changes the source. */
export class Walk {
  /** What the copy counts towards `maxBytes`. */
  size = 0;
  /** The data was not simple after all, and must be walked again by a careful walk. */
  gaveUp = false;
  readonly #mode: Mode;
  /** What the `redact` paths have reached. */
  readonly #opened: ReadonlyMap<object, Opened> | undefined;
  readonly #secrets: SecretText | undefined;
  /** Whether anything may have to be masked, so that nothing can be passed over. */
  readonly #masking: boolean;
  readonly #seen: Map<object, Visit> | undefined;
  #objects = 0;
  #masks = 0;
  #insideOthers = 0;

  /** A walk that masks must be careful. */
  constructor(mode: Mode, careful: boolean, opened?: ReadonlyMap<object, Opened>, secrets?: SecretText) {
    this.#mode = mode;
    this.#opened = opened;
    this.#secrets = secrets;
    this.#masking = opened !== undefined || secrets !== undefined;
    this.#seen = careful ? new Map() : undefined;
  }

  /** An object at depth 0 is opened whatever its kind. */
  copy(value: unknown, depth: number): unknown {
    if (typeof value === 'string') {
      this.size += value.length;
      const text = this.#secrets?.mask(value) ?? value;
      if (text !== value) this.#masks++;
      return text;
    }
    if (isObject(value)) return this.#object(value, depth);
    this.size += SLOT_BYTES;
    if (this.#mode === 'share') return value;
    if (typeof value === 'function')
      return `[Function: ${describeValue(readProperty(value, 'name')) || 'anonymous'}]`;
    if (this.#mode === 'snapshot' || value === undefined || value === null || typeof value === 'boolean')
      return value;
    return Number.isFinite(value) ? value : String(value);
  }

  /** Like `copy`, but `share` leaves even plain data as it is, unless it has a secret. */
  whole(value: unknown): unknown {
    if (this.#mode !== 'share' || !isObject(value)) return this.copy(value, 1);
    const { size } = this;
    const masks = this.#masks;
    const copy = this.#masking && this.copy(value, 1);
    return this.#masks > masks ? copy : this.#share(value, size);
  }

  #object(value: object, depth: number): unknown {
    if (this.#seen) return this.#once(value, depth, this.#seen);
    if (depth < SIMPLE_DEPTH && ++this.#objects < SIMPLE_OBJECTS) return this.#open(value, depth, undefined);
    this.#objects = SIMPLE_OBJECTS;
    this.gaveUp = true;
    return undefined;
  }

  #once(value: object, depth: number, seen: Map<object, Visit>): unknown {
    let visit = seen.get(value);
    if (visit && (!visit.done || this.#mode !== 'json')) {
      if (visit.masked) this.#masks++;
      return visit.copy;
    }
    if (depth >= COPY_DEPTH && this.#mode === 'share' && !this.#masking) return this.#share(value, this.size);
    if (depth >= MAX_DEPTH) {
      // What lies below may have a secret, so nothing above it can stay by reference.
      this.#masks++;
      return '[Too deep]';
    }
    if (visit && ++this.#objects > MAX_REPEATS) return '[Repeated]';
    const masks = this.#masks;
    seen.set(value, (visit = { copy: '[Circular]', done: false, masked: true }));
    visit.copy = this.#open(value, depth, this.#mode === 'json' ? undefined : visit);
    visit.done = true;
    visit.masked = this.#masks > masks;
    return visit.copy;
  }

  #open(value: object, depth: number, visit: Visit | undefined): unknown {
    try {
      const opened = this.#opened?.get(value);
      if (opened?.masked) this.#masks++;
      const asIs = this.#mode === 'share' && !this.#masking && depth > 0;
      if (!opened && (asIs || (value as Fields).toJSON === undefined)) {
        if (Array.isArray(value)) return this.#list(value, depth, visit);
        if (Object.getPrototypeOf(value) === Object.prototype) return this.#record(value, depth, visit);
      }
      const kind = opened?.kind ?? (asIs ? builtInKindOf(value) : kindOf(value));
      if (kind === PLAIN) {
        const source = (opened?.contents ?? value) as object;
        return Array.isArray(source) ? this.#list(source, depth, visit) : this.#record(source, depth, visit);
      }
      return asIs && kind !== DATE ? this.#share(value, this.size) : this.#other(value, kind, opened, depth);
    } catch (error) {
      return threw(error);
    }
  }

  #record(source: object, depth: number, visit: Visit | undefined): unknown {
    const name = this.#insideOthers > 0 ? nameOfCopiedLive(source as Fields) : undefined;
    if (name) return name;
    const copy = this.#mode === 'share' ? withSymbols(source) : ownFields(source);
    if (visit) visit.copy = copy;
    return this.deepen(copy, depth);
  }

  /** Replaces the values in a shallow copy by copies of their own. */
  deepen(copy: Fields, depth: number): Fields {
    const json = this.#mode === 'json';
    if (this.#secrets) return this.#deepenMasking(copy, depth);
    let size = depth > 0 ? OBJECT_BYTES : 0;
    for (const key in copy) {
      const value = copy[key];
      size += key.length;
      if (typeof value === 'string') size += value.length;
      else if (typeof value === 'number' && !json) size += SLOT_BYTES;
      else if (Object.prototype.hasOwnProperty.call(copy, key)) {
        const copied = this.copy(value, depth + 1);
        if (copied === undefined && json) delete copy[key];
        else copy[key] = copied;
      }
    }
    this.size += size;
    return copy;
  }

  #deepenMasking(copy: Fields, depth: number): Fields {
    this.size += depth > 0 ? OBJECT_BYTES : 0;
    for (const key of Object.keys(copy)) {
      this.size += key.length;
      copy[key] = isSecretIn(copy, key) ? this.#mask() : this.copy(copy[key], depth + 1);
    }
    return copy;
  }

  #mask(): string {
    this.#masks++;
    this.size += MASK.length;
    return MASK;
  }

  #list(source: readonly unknown[], depth: number, visit: Visit | undefined): unknown[] {
    // `slice` is the quicker, but would make a subclass, and visit each hole of a sparse array.
    const ordinary = (source.constructor as unknown) === Array && source.length <= SPARSE_FROM;
    const copy = ordinary ? source.slice() : ([] as unknown[]).concat(source);
    if (visit) visit.copy = copy;
    const json = this.#mode === 'json';
    this.size += OBJECT_BYTES;
    for (let index = 0; index < copy.length; index++) {
      const value = copy[index];
      if (value === undefined && !json && copy.length > SPARSE_FROM && !(index in copy)) {
        for (const key of Object.keys(copy).slice(index)) copy[+key] = this.copy(copy[+key], depth + 1);
        break;
      }
      this.size += SLOT_BYTES;
      const isSecret = this.#secrets && typeof value === 'string' && announcesSecret(source[index - 1]);
      const copied = isSecret ? this.#mask() : this.copy(value, depth + 1);
      copy[index] = copied === undefined && json ? null : copied;
    }
    return copy;
  }

  #other(value: object, kind: Kind, opened: Opened | undefined, depth: number): unknown {
    const mode = this.#mode;
    if (kind === DATE && mode !== 'json')
      return this.#counted(kind.close!(undefined as never, value as never));
    if (kind === BINARY && mode === 'share') return this.#share(value, this.size);
    if (kind === BINARY && mode === 'snapshot') return this.copy(shortened(value as Uint8Array), depth);

    const { size } = this;
    const masks = this.#masks - (opened?.masked ? 1 : 0);
    const contents = opened ? opened.contents : kind.open(value as never);
    this.#insideOthers++;
    const shown = this.copy(contents, Array.isArray(contents) || isPlainRecord(contents) ? depth : depth + 1);
    this.#insideOthers--;
    if (mode === 'json' || depth === 0 || this.gaveUp) return shown;

    // They hold more than they show, such as a request's headers, and a logger might print that.
    if (this.#secrets && (kind === LIVE || kind === CUSTOM_JSON)) this.#masks++;
    const masksShown = this.#masks;
    const unshown = opened?.unshown && this.copy(opened.unshown, depth);
    if (mode === 'share' && this.#masks === masks && builtInKindOf(value) !== PLAIN)
      return this.#share(value, size);
    // Contents that were cut off have become a note.
    const copy =
      kind.close && typeof shown === typeof contents ? kind.close(shown as never, value as never) : shown;
    return this.#masks > masksShown ? withUnshown(copy, unshown, value, kind, mode === 'share') : copy;
  }

  #share(value: object, sizeBefore: number): object {
    this.size = sizeBefore + keptSize(value);
    return value;
  }

  #counted(copy: unknown): unknown {
    this.size += OBJECT_BYTES;
    return copy;
  }
}

function withSymbols(source: object): Fields {
  try {
    return { ...source };
  } catch {
    return ownFields(source);
  }
}
