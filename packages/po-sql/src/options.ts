import {
  ANY,
  checkOption,
  checkOptions,
  LIMIT,
  NAME,
  TEXT,
  type OptionKind,
  type Refusal,
} from '@log-message/base/internal';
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

const KINDS: Record<keyof ConnectOptions, OptionKind> = {
  dir: TEXT,
  tables: {
    expected: '{ [name]: string }',
    accepts: (paths) => paths !== null && Object.values(paths as object).every(TEXT.accepts),
  },
  separator: { ...NAME, accepts: (text) => NAME.accepts(text) && !(text as string).includes('\0') },
  eol: ANY,
  charset: ANY,
  lockTimeoutMs: { ...LIMIT, accepts: (ms) => (ms as number) >= 0 },
};

const refuse: Refusal = (template, values) => new PoError('ERR_PO_OPTION', template, values);

export function readOptions(options: ConnectOptions): Settings {
  checkOptions(options, KINDS, refuse);
  const {
    dir,
    tables = {},
    separator = '\n',
    eol = '\n',
    charset = 'UTF-8',
    lockTimeoutMs = 10_000,
  } = options;
  checkOption('dir', dir, TEXT, refuse);
  // A catalog refuses a bad one of these now, and not at the first CREATE TABLE.
  Catalog.create({ charset }).eol = eol;
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new PoError('ERR_PO_FILE', 'There is no such folder', {}, { file: dir });
  return { dir: realpathSync(dir), tables, separator, eol, charset, lockTimeoutMs };
}
