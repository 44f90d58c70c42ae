import { maskPath } from '@log-message/item/internal';
import type { Form } from './operation.js';

const SUBJECT = /^(\S*) (?:([a-z][a-z\d+.-]*:\/\/)(?:[^/?#]*@)?([^/?#]*))?(.*)$/is;
const URL_IN_TEXT = /\bhttps?:\/\/\S+/gi;

/** A path may be a whole URL, as it is in a call to a proxy. */
export function subjectOf(method: string, origin: string, path: string): string {
  return `${method} ${path.startsWith('/') ? origin : ''}${path}`;
}

function describe(subject: string): string {
  const [, method, scheme = '', host = '', path = ''] = SUBJECT.exec(subject) ?? [];
  return `${method} ${scheme}${host}${maskPath(path)}`;
}

export const HTTP_CALL: Form = {
  kind: 'http',
  describe,
  fold: (text) => text.replace(/(?<=[^/]\/)\d+(?=\/|$)/g, '<n>'),
  describeError: (message) => message.replace(URL_IN_TEXT, (url) => describe(` ${url}`).trim()),
};
