import { isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutToSize, isObject, ownFields } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';
import { joinMembers, maskMember, parseMembers, splitMembers, type Member } from '../json-members.js';
import { cutFields } from '../masking.js';
import type { PinoKeys } from './pino-keys.js';
import type { Pino } from './pino-logger.js';

/** A logger with its private parts. */
export type Inner = Pino & Record<symbol, unknown>;
export type Write = (this: Inner, object: unknown, message: unknown, level: number) => void;
export type AsJson = (this: Inner, object: Fields, message: unknown, level: number, time: string) => string;
type Converters = Record<string | symbol, ((value: unknown, safe?: unknown) => unknown) | undefined>;

/** A call after pino's `mixin` and `formatters.log`. */
export interface Call {
  readonly object: Fields;
  readonly message: unknown;
  /** Undefined if it is pino's default form of the time, which can be made later. */
  readonly time: string | undefined;
}

/** A call after pino's serializers and its `redact`. */
export interface Serialized {
  readonly members: readonly Member[];
  readonly message: Member | undefined;
}

/** A line of which only the joining is left to do. */
interface Parts extends Serialized {
  readonly level: number;
  /** As pino wrote it, or in milliseconds. */
  readonly time: string | number;
  readonly bindings: string;
  readonly unitFields: Readonly<Fields>;
}

const PLAIN_ID = /^[\w-]*$/;
const NOWHERE = { write(): void {} };
const NONE = Object.freeze(Object.create(null) as Converters);

/** Takes the steps of pino's own writing one by one, so that the last can wait. */
export class PinoWriter {
  readonly #keys: PinoKeys;
  readonly #write: Write;
  readonly #asJson: AsJson;
  readonly #messageKey: string;
  readonly #errorKey: string;
  readonly #hasDefaultTime: boolean;
  /** Takes a logger's place in pino's `write`, and keeps what would be serialized. */
  readonly #reader: Inner;
  #read: Call | undefined;

  constructor(root: Inner, keys: PinoKeys, write: Write, asJson: AsJson) {
    this.#keys = keys;
    this.#write = write;
    this.#asJson = asJson;
    this.#messageKey = root[keys.messageKey] as string;
    this.#errorKey = (root[keys.errorKey] as string | undefined) ?? 'err';
    this.#hasDefaultTime = (root[keys.time] as () => string).name === 'epochTime';
    const keepCall: AsJson = (object, message, _level, time) => {
      this.#read = { object, message, time };
      return '';
    };
    this.#reader = Object.assign(Object.create(root) as Inner, {
      [keys.asJson]: keepCall,
      [keys.stream]: NOWHERE,
      [keys.hooks]: {},
      [keys.mixin]: undefined,
    });
  }

  errorIn(object: unknown): unknown {
    return object instanceof Error ? object : (object as Fields | null)?.[this.#errorKey];
  }

  /** The call's text, which may also be among its fields. */
  textOf(object: unknown, message: unknown): string | undefined {
    const text = message ?? (object as Fields | null)?.[this.#messageKey];
    return typeof text === 'string' ? text : undefined;
  }

  /** Runs what pino runs before it serializes: the clock, the mixin and the formatter. */
  read(logger: Inner, given: unknown, message: unknown, level: number): Call {
    const call =
      this.#hasDefaultTime &&
      !logger[this.#keys.mixin] &&
      typeof message === 'string' &&
      !(given instanceof Error)
        ? { object: (given ?? {}) as Fields, message, time: undefined }
        : this.#readByPino(logger, given, message, level);
    const { log } = logger[this.#keys.formatters] as { log?: (object: Fields) => Fields };
    return log ? { ...call, object: log(ownCopy(call.object)) } : call;
  }

  #readByPino(logger: Inner, given: unknown, message: unknown, level: number): Call {
    const keys = this.#keys;
    const mixin = logger[keys.mixin] as
      ((object: Fields, level: number, logger: Inner) => Fields) | undefined;
    this.#reader[keys.mixin] = mixin && ((object: Fields) => ownCopy(mixin(object, level, logger)));
    this.#write.call(this.#reader, ownCopy(given), message, level);
    const call = this.#read!;
    this.#read = undefined;
    return call;
  }

  /** Whether a serializer would see any of the call, which it must then do at once. */
  serializes(logger: Inner, { object, message }: Call): boolean {
    const serializers = logger[this.#keys.serializers] as Converters;
    if (serializers[this.#messageKey] || typeof message !== 'string') return true;
    for (const key in object) if (serializers[key] || key === this.#errorKey) return true;
    return false;
  }

  /** The fields as pino writes them, after its serializers and its `redact`. With `room`, they are cut to that size. */
  #members(logger: Inner, object: Readonly<Fields>, room?: number): Member[] {
    const keys = this.#keys;
    const serializers = logger[keys.serializers] as Converters;
    const stringifiers = logger[keys.stringifiers] as Converters;
    const forAll = stringifiers[wildcardOf(stringifiers)] ?? (logger[keys.stringify] as Converters[string])!;
    const values = ownFields(object);
    for (const key of Object.keys(values)) {
      const serializer = serializers[key] ?? (key === this.#errorKey ? serializers.err : undefined);
      if (serializer && values[key] !== undefined) values[key] = serializer(values[key]);
    }
    const members: Member[] = [];
    for (const [key, value] of Object.entries(room === undefined ? values : cutFields(values, room))) {
      if (value === undefined || typeof value === 'function') continue;
      const text = (stringifiers[key] ?? forAll)(value, logger[keys.stringifySafe]);
      if (text !== undefined) members.push([key, text as string]);
    }
    return members;
  }

  serialize(logger: Inner, object: Readonly<Fields>, message: unknown, room?: number): Serialized {
    const members = this.#members(logger, object, room);
    const text = room === undefined ? message : cutToSize(message, room);
    return { members, message: this.#members(logger, { [this.#messageKey]: text })[0] };
  }

  /** Those of the unit's fields that the line lacks. pino would write a name twice. */
  #missing(logger: Inner, unitFields: Readonly<Fields>, bindings: string, object: object): Member[] {
    const isBound = (key: string): boolean =>
      bindings.includes(`"${key}":`) && splitBindings(bindings).some(([name]) => name === key);
    const isTaken = (key: string): boolean =>
      key === 'level' ||
      key === 'time' ||
      key === this.#messageKey ||
      (object as Fields)?.[key] !== undefined;
    return this.#members(logger, unitFields).filter(([key]) => !isTaken(key) && !isBound(key));
  }

  /** `#missing` as text. Nearly always that is one id, which nothing changes and the line lacks. */
  missingText(logger: Inner, unitFields: Readonly<Fields>, bindings: string, object: Fields): string {
    const { requestId } = unitFields;
    const stringifiers = logger[this.#keys.stringifiers] as Converters;
    let isPlain =
      typeof requestId === 'string' && object?.requestId === undefined && PLAIN_ID.test(requestId);
    for (const key in unitFields) isPlain &&= key === 'requestId';
    isPlain &&= !(logger[this.#keys.serializers] as Converters).requestId && !stringifiers.requestId;
    if (isPlain && wildcardOf(stringifiers) === NO_KEY && !bindings.includes('"requestId":'))
      return `,"requestId":"${requestId as string}"`;
    return joinMembers(this.#missing(logger, unitFields, bindings, object));
  }

  /** Has pino finish and write a line, so that its hooks, channels and streams see what they always do. */
  write(logger: Inner, parts: Parts, masks: Masks | undefined): void {
    const keys = this.#keys;
    const masked = (members: readonly Member[]): readonly Member[] =>
      masks ? members.map((member) => maskMember(member, masks, members)) : members;
    const members = masked(parts.members);
    const message = masked(parts.message ? [parts.message] : []);
    const object = parseMembers(members);
    const bindings = masks ? joinMembers(masked(splitBindings(parts.bindings))) : parts.bindings;
    const added = masked(this.#missing(logger, parts.unitFields, bindings, object));
    // pino asks for the text of each field in turn, and for the message last.
    const texts = [...members, ...message];
    const next = (): string | undefined => texts.shift()?.[1];
    const overlay = {
      __proto__: logger,
      [keys.asJson]: this.#asJson,
      [keys.time]: () => (typeof parts.time === 'string' ? parts.time : `,"time":${parts.time}`),
      [keys.mixin]: undefined,
      [keys.chindings]: bindings + joinMembers(added),
      [keys.serializers]: NONE,
      [keys.formatters]: { ...(logger[keys.formatters] as object), log: undefined },
      [keys.stringifiers]: Object.fromEntries(texts.map(([key]) => [key, next])),
    };
    this.#write.call(overlay as never, object, message[0] && JSON.parse(message[0][1]), parts.level);
  }
}

/** pino merges a call's fields into what the mixin gives, which may be the program's own object, such as its store. */
function ownCopy<Value>(value: Value): Value {
  return isObject(value) && !isError(value) ? (ownFields(value) as Value) : value;
}

function splitBindings(bindings: string): Member[] {
  return splitMembers(`{${bindings.slice(1)}}`) ?? [];
}

const NO_KEY = Symbol();
const wildcards = new WeakMap<object, symbol>();

/** The key of the stringifier for paths that start with `*`. A logger has it only if there is such a path. */
function wildcardOf(stringifiers: object): symbol {
  let key = wildcards.get(stringifiers);
  if (!key) {
    key = Object.getOwnPropertySymbols(stringifiers).find(
      (each) => each.description === 'pino.wildcardFirst',
    );
    wildcards.set(stringifiers, (key ??= NO_KEY));
  }
  return key;
}
