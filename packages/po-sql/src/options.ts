import { Catalog, PoError } from '@log-message/po';
import { realpathSync, statSync } from 'node:fs';

export interface ConnectOptions {
  /** Each PO file in this folder is a table. */
  dir: string;
  /** More tables, by name. The paths are relative to `dir`. */
  tables?: Readonly<Record<string, string>>;
  /** Joins the lines of comments, and references. Default a line feed. */
  separator?: string;
  /** For new files. Default a line feed. */
  eol?: string;
  /** For new files. Default UTF-8. */
  charset?: string;
  /** How long a writer waits for another. Default 10,000. */
  lockTimeoutMs?: number;
}

export type Settings = Required<ConnectOptions>;

export function readOptions(options: ConnectOptions): Settings {
  const {
    dir,
    tables = {},
    separator = '\n',
    eol = '\n',
    charset = 'UTF-8',
    lockTimeoutMs = 10_000,
    ...unknown
  } = options ?? {};
  const expect = (key: string, expected: string, isRight: boolean): void => {
    if (!isRight) throw new PoError('ERR_PO_OPTION', 'Option "{key}" must be: {expected}', { key, expected });
  };
  for (const key of Object.keys(unknown))
    expect(key, 'dir | tables | separator | eol | charset | lockTimeoutMs', false);
  expect('dir', 'string', typeof dir === 'string');
  expect(
    'tables',
    '{ [name]: string }',
    Object.values(tables).every((path) => typeof path === 'string'),
  );
  expect('separator', 'non-empty string', typeof separator === 'string' && /^[^\0]+$/.test(separator));
  expect('lockTimeoutMs', 'number >= 0', lockTimeoutMs >= 0);
  // A catalog refuses a bad one of these now, and not at the first CREATE TABLE.
  Catalog.create({ charset }).eol = eol;
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new PoError('ERR_PO_FILE', 'There is no such folder', {}, { file: dir });
  return { dir: realpathSync(dir), tables, separator, eol, charset, lockTimeoutMs };
}
