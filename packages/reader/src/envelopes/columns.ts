import { setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { typed } from '../records/logfmt.js';

const NAMES = /^#(?:Fields: |fields\t)(.*)/m;
const OTHER_HEADER =
  /^#(?:(?:Version|Date|Start-Date|End-Date): \d|Software: |separator \\x|(?:set_separator|empty_field|unset_field|path|open|close|types)\t)/;
/** The names that these fields have in other access logs. */
const USUAL_NAMES = new Map([
  ['sc-status', 'status'],
  ['status_code', 'status'],
  ['cs-method', 'method'],
  ['cs-uri-stem', 'url'],
  ['cs-uri', 'url'],
  ['c-ip', 'remoteAddress'],
]);

/** Reads rows by the header that names their columns, as in W3C's and Zeek's logs. */
export class Columns {
  #names: string[] | undefined;
  #fileStart: (() => string) | undefined;

  /** Reading may begin in the middle of a file, below its header. */
  constructor(fileStart?: () => string) {
    this.#fileStart = fileStart;
  }

  /** Whether the line is part of a header, and so no item. */
  takeHeader(text: string): boolean {
    return text[0] === '#' && (this.#takeNames(text) || OTHER_HEADER.test(text));
  }

  /** Undefined for a line that does not fit the header. */
  fieldsOf(text: string): Fields | undefined {
    if (this.#fileStart) {
      const start = this.#fileStart();
      this.#fileStart = undefined;
      if (start[0] === '#') this.#takeNames(start);
    }
    const names = this.#names;
    if (!names || text[0] === '#') return undefined;
    const values = text.includes('\t') ? text.split('\t') : text.match(/"(?:[^"]|"")*"(?!\S)|\S+/g);
    if (values?.length !== names.length) return undefined;
    const fields: Fields = {};
    names.forEach((name, at) => {
      const written = values[at]!;
      if (written === '-') return;
      const value = typed(
        written
          .replace(/^"(.*)"$/, '$1')
          .replace(/^(\d+\.\d+?)0+$/, '$1')
          .replace(/^(\d+)\.0$/, '$1'),
      );
      setOwn(fields, name, value);
      const usual = USUAL_NAMES.get(name);
      if (usual) fields[usual] ??= value;
    });
    // W3C's times are in UTC.
    if (typeof fields.date === 'string' && typeof fields.time === 'string')
      fields.time = `${fields.date} ${fields.time}Z`;
    return fields;
  }

  #takeNames(text: string): boolean {
    const names = NAMES.exec(text)?.[1];
    if (names === undefined) return false;
    this.#names = names.trim().split(/\s+/);
    this.#fileStart = undefined;
    return true;
  }
}
