import { describeValue, isError, setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';
import { errorFromFields, fieldsOfError } from './error-fields.js';
import { isObject, isPlainRecord, ownFields, readProperty, setHidden } from './own-fields.js';

/** What objects of one sort contain. Copying, masking, counting and JSON all go by this. */
export interface Kind<Value = never, Contents = never> {
  /** What it shows, one level deep: a record, a list or a text. Names in paths are looked up in this. A map or a set shows `atMost` entries. */
  open(value: Value, atMost?: number): unknown;
  /** A value of the same sort, from a copy of what it shows. Without this, the copy stands for it. */
  close?(contents: Contents, original: Value): unknown;
}

type Pair = [key: unknown, value: unknown];
type Binary = ArrayBufferView | ArrayBufferLike;
type ParameterList = Iterable<Pair> & { append(name: string, value: string): void };

const FIRST_BYTES = 16;

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);
const nameOf = (value: object): string => describeValue(value.constructor?.name ?? '') || tagOf(value);

function firstOf<Entry>(
  all: Iterable<Entry> & { readonly size: number },
  atMost: number | undefined,
  note: (missing: number) => Entry,
): Entry[] {
  if (atMost === undefined || all.size <= atMost) return [...all];
  const entries = all[Symbol.iterator]();
  return [...Array.from({ length: atMost }, () => entries.next().value as Entry), note(all.size - atMost)];
}

/** An array, or a record with no `toJSON`: it is its own contents. */
export const PLAIN: Kind<object> = { open: (value) => value };

export const INSTANCE: Kind<object> = { open: ownFields };

export const CUSTOM_JSON: Kind<{ toJSON(): unknown }> = {
  open(value) {
    const shown = value.toJSON();
    // As in JSON.stringify, the result's own toJSON is not asked again.
    if (shown !== value && !(isPlainRecord(shown) && 'toJSON' in shown)) return shown;
    const { toJSON, ...fields } = ownFields(shown);
    return fields;
  },
};

export const ERROR: Kind<Error, Fields> = {
  open: fieldsOfError,
  close(fields, original) {
    // The stack repeats the message, so it must not give away a masked one.
    if (typeof fields.stack === 'string' && original.message && fields.message !== original.message)
      fields.stack = fields.stack.replace(original.message, () => String(fields.message));
    const error = errorFromFields(fields);
    // Loggers name an error's type by this.
    setHidden(error, 'constructor', original.constructor);
    return error;
  },
};

export const MAP: Kind<Map<unknown, unknown>, Fields | Pair[]> = {
  open(map, atMost) {
    const pairs = firstOf(map, atMost, (missing): Pair => ['…', `${missing} more`]);
    return pairs.every(([key]) => typeof key === 'string') ? Object.fromEntries(pairs) : pairs;
  },
  close: (entries) =>
    new Map(Array.isArray(entries) ? (entries.filter(Array.isArray) as Pair[]) : Object.entries(entries)),
};

export const SET: Kind<Set<unknown>, unknown[]> = {
  open: (set, atMost) => firstOf(set, atMost, (missing) => `… ${missing} more`),
  close: (values) => new Set(values),
};

/** `Headers` and `URLSearchParams`. A name that is repeated shows a list. */
export const PARAMETERS: Kind<ParameterList, Fields> = {
  open(list) {
    const byName = new Map<unknown, unknown[]>();
    for (const [name, value] of list) (byName.get(name) ?? byName.set(name, []).get(name)!).push(value);
    const fields: Fields = {};
    for (const [name, values] of byName) setOwn(fields, String(name), values.length > 1 ? values : values[0]);
    return fields;
  },
  close(fields, original) {
    const list = tagOf(original) === 'Headers' ? new Headers() : new URLSearchParams();
    for (const name of Object.keys(fields))
      for (const value of [fields[name]].flat()) list.append(name, String(value));
    return list;
  },
};

export const ADDRESS: Kind<URL, string> = { open: (url) => url.href, close: (href) => new URL(href) };

export const DATE: Kind<Date> = {
  open: (date) => date.toJSON(),
  close: (_, date) => new Date(date.getTime()),
};

/** Sockets, streams, agents and timers lead to the whole process, so they only have a name. */
export const LIVE: Kind<object> = { open: (value) => `[${nameOf(value)}]` };

export const BINARY: Kind<Binary & { toJSON?(): unknown }> = {
  open: (bytes) =>
    bytes.toJSON?.() ??
    ('length' in bytes ? Object.assign({}, Array.from(bytes as never)) : shortened(bytes)),
};

const PATTERN: Kind<RegExp> = { open: String, close: (_, pattern) => new RegExp(pattern) };
const BOXED: Kind<object> = { open: (value) => value.valueOf() };

/** The length and the first bytes. */
export function shortened(value: Binary): string {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  const first = Array.from(bytes.subarray(0, FIRST_BYTES), (byte) => byte.toString(16).padStart(2, '0'));
  return `[${nameOf(value)}: ${bytes.length} bytes${first.length > 0 ? ', ' : ''}${first.join('')}${bytes.length > FIRST_BYTES ? '…' : ''}]`;
}

const BY_TAG = new Map<string, Kind>([
  ['Map', MAP],
  ['Set', SET],
  ['Headers', PARAMETERS],
  ['URLSearchParams', PARAMETERS],
  ['RegExp', PATTERN],
  ['String', BOXED],
  ['Number', BOXED],
  ['Boolean', BOXED],
  ['ArrayBuffer', BINARY],
  ['SharedArrayBuffer', BINARY],
]);

/** By their methods, as we import none of them: streams and sockets, web streams, agents, timers and servers. */
const LIVE_METHODS = [
  ['pipe', 'on'],
  ['getReader'],
  ['getWriter'],
  ['addRequest', 'on'],
  ['dispatch', 'destroy', 'on'],
  ['ref', 'unref'],
];

const can = (value: object, method: string): boolean => typeof readProperty(value, method) === 'function';

/** The kind that a value would be if it had no `toJSON`. */
export function builtInKindOf(value: object): Kind {
  if (Array.isArray(value) || isPlainRecord(value)) return PLAIN;
  if (ArrayBuffer.isView(value)) return BINARY;
  if (isError(value)) return ERROR;
  const tag = tagOf(value);
  if (tag === 'Date') return DATE;
  if (tag === 'URL') return ADDRESS;
  return (
    BY_TAG.get(tag) ??
    (LIVE_METHODS.some((methods) => methods.every((method) => can(value, method))) ? LIVE : INSTANCE)
  );
}

export function kindOf(value: object): Kind {
  const kind = builtInKindOf(value);
  const knowsItsJson = kind === ERROR || kind === BINARY || kind === DATE || kind === ADDRESS;
  return !knowsItsJson && can(value, 'toJSON') ? CUSTOM_JSON : kind;
}

/** A `toJSON` may copy a live object field by field, as that of axios does with an agent. */
export function nameOfCopiedLive(fields: Fields): string | undefined {
  if (isObject(fields.freeSockets) && isObject(fields.sockets)) return '[Agent]';
  if (isObject(fields._readableState) || isObject(fields._writableState)) return '[Stream]';
  return '_idleTimeout' in fields && '_idleStart' in fields ? '[Timeout]' : undefined;
}
