import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { errorInTrace } from './errors.js';
import { typed } from './logfmt.js';

/** The outermost fields of an object as `util.inspect` prints it. An inner object stays text. */
export function inspectedFields(text: string): Fields | undefined {
  const body = /^\{\s+(.*\S)\s\}$/s.exec(text)?.[1];
  if (body === undefined) return undefined;
  const fields: Fields = {};
  for (const member of body.split(text[1] === '\n' ? /,\n {2}(?=[\w'])/ : /, (?=[\w'.-]+: )/)) {
    const [, key, value] = /^'?([\w.-]+)'?: (.*)$/s.exec(member) ?? [];
    if (key) setOwn(fields, key, valueOf(value!));
  }
  return fields;
}

function valueOf(text: string): unknown {
  if (/^['"`]/.test(text)) return text.slice(1, -1).replace(/\\(['\\])/g, '$1');
  return /^\w.*\n +at /s.test(text) ? errorInTrace(text.replace(/^ {2}/gm, '')) : typed(text);
}
