import { setOwn } from '@log-message/base/internal';
import type { Fields } from '../target.js';
import { isPlainRecord, ownFields, readProperty, setHidden, threw } from './own-fields.js';

export const ERROR_PARTS: readonly string[] = ['name', 'message', 'stack', 'cause', 'errors'];

/** The parts that every error has, then what its `toJSON` gives, or else its own fields. */
export function fieldsOfError(error: object): Fields {
  const fields: Fields = {};
  for (const key of ERROR_PARTS) {
    const value = readProperty(error, key);
    if (value !== undefined) fields[key] = value;
  }
  for (const [key, value] of Object.entries(detailsOf(error))) {
    // Only `errors` is the class's own business: validators give a tidier list than they hold.
    if (key === 'errors' || !Object.hasOwn(fields, key)) setOwn(fields, key, value);
  }
  return fields;
}

function detailsOf(error: { toJSON?(): unknown }): Fields {
  try {
    if (typeof error.toJSON !== 'function') return ownFields(error);
    const shown = error.toJSON();
    const { toJSON, ...details } =
      shown === error || isPlainRecord(shown) ? ownFields(shown) : { value: shown };
    return details;
  } catch (problem) {
    return { value: threw(problem) };
  }
}

export function errorFromFields(fields: Fields): Error {
  // Its own stack would be slow to capture, and would make it seem to come from here.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  delete error.stack;
  for (const [key, value] of Object.entries(fields))
    (ERROR_PARTS.includes(key) ? setHidden : setOwn)(error as never, key, value);
  return error;
}
