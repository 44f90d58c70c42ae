import { isError, nodeModule, setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutToSize, isObject, keep, ownFields, setHidden } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';
import { maskArgument, maskArguments, maskText } from '../masking.js';

export const LEVEL = Symbol.for('level');
export const MESSAGE = Symbol.for('message');
const SPLAT = Symbol.for('splat');
const PLACEHOLDER = /%[scdjifoO]/;

/** A winston record. It may be the caller's own object, of any class. */
export type Info = Record<string | symbol, unknown>;

/** A copy, one level deep, that formats take as they would the original. They look at the class of an error. */
export function copyInfo(info: Info): Info {
  const prototype = Object.getPrototypeOf(info) as object | null;
  if (prototype === Object.prototype) return { ...info };
  const copy = Object.create(prototype) as Info;
  for (const key of Reflect.ownKeys(info)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(info, key);
    Object.defineProperty(copy, key, { value: info[key], enumerable, writable: true, configurable: true });
  }
  // They may be getters that work only on the original, as those of a DOMException are.
  for (const key of ['name', 'message', 'stack', 'code'])
    if (key in info && !Object.hasOwn(info, key)) setHidden(copy, key, info[key]);
  const { toJSON } = info;
  if (typeof toJSON === 'function' && !Object.hasOwn(info, 'toJSON')) {
    setHidden(copy, 'toJSON', function (this: Info): unknown {
      try {
        return toJSON.call(this);
      } catch {
        // It reads private fields.
        return toJSON.call(info);
      }
    });
  }
  return copy;
}

/** Gives a copy its own plain data, so that what the caller changes later does not show. Returns its size. */
export function detachInfo(copy: Info, masks: Masks = {}): number {
  const { toJSON, level, ...fields } = ownFields(copy);
  const { data, size } = keep(fields, undefined, masks);
  for (const key in data) setOwn(copy, key, data[key]);
  return size;
}

/** Masks a copy before any format has seen it. */
export function maskInfo(copy: Info, masks: Masks): void {
  const { message, toJSON } = copy;
  if (Array.isArray(copy[SPLAT])) {
    const splat = maskArguments(copy[SPLAT], masks);
    // In `password=%s` only the filled text shows the secret.
    const filled = masks.secrets && isFilled(copy) ? nodeModule('node:util')!.format(message, ...splat) : '';
    const hasSecret = maskText(filled, masks) !== filled;
    if (hasSecret) copy.message = filled;
    copy[SPLAT] = hasSecret
      ? []
      : splat.map((each) => (typeof each === 'string' ? maskText(each, masks) : each));
  }
  // `info({ password })` makes the object the message.
  if (isObject(message)) copy.message = maskArgument(message, masks);
  detachInfo(copy, masks);
  if (isError(copy as unknown)) {
    const hidden = hiddenParts(copy);
    const masked = maskArgument(Object.assign(new Error(), { ...copy, ...hidden, toJSON: undefined }), masks);
    for (const key of Object.keys(hidden)) copy[key] = isObject(masked) ? (masked as Info)[key] : masked;
  }
  if (typeof toJSON !== 'function') return;
  const enumerable = Object.prototype.propertyIsEnumerable.call(copy, 'toJSON');
  const value = function (this: Info): unknown {
    return maskArgument(toJSON.call(this), masks);
  };
  Object.defineProperty(copy, 'toJSON', { value, enumerable, writable: true, configurable: true });
}

/** A copy with the scope's fields, masked. The caller may log the same object in another request. */
export function withFields(given: Info, fields: Readonly<Fields>, masks: Masks | undefined): Info {
  const info = copyInfo(given);
  for (const key in fields)
    if (info[key] === undefined && fields[key] !== undefined) setOwn(info, key, fields[key]);
  if (masks) maskInfo(info, masks);
  return info;
}

/** The record itself if it is of a size to be held and has nothing to mask, and otherwise a copy that is cut and masked. */
export function harmlessInfo(info: Info, masks: Masks | undefined, room: number): Info {
  const { toJSON, ...fields } = { ...ownFields(info), ...hiddenParts(info) };
  const given = { fields, splat: info[SPLAT] as unknown[] | undefined };
  const cut = cutToSize(given, 2 * room);
  const mayHaveSecret =
    masks?.redact ||
    (masks &&
      cut === given &&
      (toJSON || 'toJSON' in info || isFilled(info) || keep(undefined, given, masks).error !== given));
  if (cut === given && !mayHaveSecret) return info;
  const copy = copyInfo(info);
  if (cut !== given) {
    const kept = cutToSize(fields, room);
    for (const key of Object.keys(fields)) if (!Object.hasOwn(kept, key)) delete copy[key];
    for (const key of Object.keys(kept)) setOwn(copy, key, kept[key]);
    if (Array.isArray(given.splat)) copy[SPLAT] = maskArguments(given.splat, undefined, room);
  }
  if (masks) maskInfo(copy, masks);
  return copy;
}

function isFilled({ message, [SPLAT]: splat }: Info): boolean {
  return splat !== undefined && typeof message === 'string' && PLACEHOLDER.test(message);
}

export function fieldsOfInfo(info: Info): Fields {
  const { level, message, toJSON, ...fields } = ownFields(info);
  return fields;
}

export function errorInInfo(info: Info): unknown {
  return [info as unknown, info.err, info.error, info.message, info[SPLAT]].flat().find(isError);
}

function hiddenParts(error: Info): Fields {
  return Object.fromEntries(
    ['message', 'stack', 'cause'].filter((key) => error[key] !== undefined).map((key) => [key, error[key]]),
  );
}
