import { describeValue, isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { copyData, isPlainRecord, ownFields } from '@log-message/item/internal';

export interface Call {
  readonly message: string;
  /** The caller's own, not yet copied. */
  readonly fields: Fields | undefined;
}

/** Where further arguments go. `redact` treats each of them as it does the fields. */
export const ARGUMENT_PATHS = ['args.*', '_args.*'];
const NO_TEXT = /^\[(object \w+|unreadable object)\]$/;
const HIDES_OBJECTS = /\[(object \w+|unreadable object)\]/;

/** The text and the fields of a logging call, however it was written. Never throws. */
export function readCall(first: unknown, second: unknown, more: readonly unknown[]): Call {
  if (more.length === 0) {
    if (typeof first === 'string' && (second === undefined || isPlainRecord(second)))
      return { message: first, fields: second };
    if (typeof second === 'string' && isPlainRecord(first)) return { message: second, fields: first };
  }
  try {
    // pino's order of arguments.
    const swapped = typeof first === 'object' && typeof second === 'string';
    return swapped ? readParts(second, first, more) : readParts(first, second, more);
  } catch (error) {
    return { message: describeValue(first), fields: { unreadable: describeValue(error) } };
  }
}

function readParts(text: unknown, given: unknown, more: readonly unknown[]): Call {
  let message = isPlainRecord(text) ? '' : describeValue(text);
  let fields: Fields = {};
  const args: unknown[] = [];
  if (isError(text)) fields.err = text;
  else if (isPlainRecord(text)) ({ message, fields } = readRecord(text));
  else if (typeof text === 'object' && (Array.isArray(text) ? HIDES_OBJECTS : NO_TEXT).test(message)) {
    message = '';
    args.push(text);
  }

  if (isPlainRecord(given)) {
    const own = shownFields(given);
    fields = { ...fields, ...own, ...(fields.err !== undefined && { err: own.err ?? fields.err }) };
  } else if (isError(given) && fields.err === undefined) fields.err = given;
  else if ((given !== undefined && given !== null) || more.length > 0) args.push(given);

  args.push(...more);
  if (args.length > 0) fields[fields.args === undefined ? 'args' : '_args'] = args;
  return { message, fields };
}

/** `log.error({ err, userId })`: the text is among the fields. */
function readRecord(record: Fields): { message: string; fields: Fields } {
  const fields = shownFields(record);
  const key = ['message', 'msg'].find((name) => typeof fields[name] === 'string');
  if (key) {
    const { [key]: message, ...others } = fields;
    return { message: message as string, fields: others };
  }
  const error =
    [fields.err, fields.error, ...Object.values(fields)].find(isError) ?? fields.err ?? fields.error;
  const hasOwnText = error === undefined && typeof record.toString === 'function';
  const message = error === undefined && !hasOwnText ? '' : describeValue(hasOwnText ? record : error);
  return { message: NO_TEXT.test(message) ? '' : message, fields };
}

function shownFields(record: Fields): Fields {
  return typeof record.toJSON === 'function' ? copyData(record) : ownFields(record);
}
