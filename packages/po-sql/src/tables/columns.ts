import type { Entry } from '@log-message/po';
import { FORMATS } from '@log-message/po/internal';
import type { Row, SqlValue } from '../sql/values.js';

/** One column: its SQL type, how to read it from an entry, and how to put a new value there. */
export interface Column {
  readonly name: string;
  readonly type: string;
  /** What an inserted row has if it names no value. */
  readonly blank: SqlValue;
  read(entry: Entry, separator: string): SqlValue;
  /** Absent for the id, the context and the translations, which change together. */
  write?(entry: Entry, value: SqlValue, separator: string): void;
}

export const FORMS = [0, 1, 2, 3, 4, 5];

function optionalText(
  name: string,
  field: 'msgidPlural' | 'previousMsgctxt' | 'previousMsgid' | 'previousMsgidPlural',
): Column {
  return {
    name,
    type: 'TEXT',
    blank: null,
    read: (entry) => entry[field] ?? null,
    write: (entry, value) => (entry[field] = (value as string | null) ?? undefined),
  };
}

function lines(name: string, field: 'comments' | 'automatic' | 'references'): Column {
  return {
    name,
    type: "TEXT NOT NULL ON CONFLICT REPLACE DEFAULT ''",
    blank: '',
    read: (entry, separator) => entry[field].join(separator),
    write(entry, value, separator) {
      const parts =
        value === ''
          ? []
          : String(value)
              .split(separator)
              .flatMap((part) => part.split(/\r\n?|\n/));
      // As on a `#:` line, a space after `file:line` starts the next reference.
      entry[field] =
        field === 'references'
          ? parts.flatMap((part) => part.trim().split(/(?<=:\d+)\s+/)).filter(Boolean)
          : parts;
    },
  };
}

function integer(name: string, check: string): Pick<Column, 'name' | 'type' | 'blank'> {
  return {
    name,
    type: `INTEGER NOT NULL ON CONFLICT REPLACE DEFAULT 0 CHECK (${check})`,
    blank: 0,
  };
}

function flag(name: 'fuzzy' | 'obsolete'): Column {
  return {
    ...integer(name, `${name} IN (0, 1)`),
    read: (entry) => Number(entry[name]),
    write: (entry, value) => (entry[name] = value === 1),
  };
}

function format(language: string): Column {
  const name = `${language.replaceAll('-', '_')}_format`;
  const flags = [
    `${language}-format`,
    `no-${language}-format`,
    `possible-${language}-format`,
    `impossible-${language}-format`,
  ];
  return {
    // For a list of three, SQLite would build an index on every insert.
    ...integer(name, `${name} IN (0, 1) OR ${name} = -1`),
    read: (entry) =>
      !entry.flags.some((each) => flags.includes(each)) ? 0 : entry.getFormat(language) ? 1 : -1,
    write: (entry, value) => entry.setFormat(language, value === 0 ? undefined : value === 1),
  };
}

export const COLUMNS: readonly Column[] = [
  { name: 'msgid', type: 'TEXT NOT NULL', blank: null, read: (entry) => entry.msgid },
  {
    name: 'msgstr',
    type: 'TEXT',
    blank: null,
    read: (entry) => (entry.msgidPlural === undefined ? entry.msgstr[0]! : null),
  },
  { name: 'msgctxt', type: 'TEXT', blank: null, read: (entry) => entry.msgctxt ?? null },
  optionalText('msgid_plural', 'msgidPlural'),
  ...FORMS.map((form): Column => ({
    name: `msgstr_${form}`,
    type: 'TEXT',
    blank: null,
    read: (entry) => (entry.msgidPlural === undefined ? null : (entry.msgstr[form] ?? null)),
  })),
  lines('comment', 'comments'),
  lines('automatic', 'automatic'),
  lines('reference', 'references'),
  flag('fuzzy'),
  flag('obsolete'),
  optionalText('previous_msgctxt', 'previousMsgctxt'),
  optionalText('previous_msgid', 'previousMsgid'),
  optionalText('previous_msgid_plural', 'previousMsgidPlural'),
  ...FORMATS.map(format),
];

/** The entry's row, less the columns that are blank. */
export function sparseRow(entry: Entry, separator: string): Row {
  const row: Row = {};
  for (const column of COLUMNS) {
    const value = column.read(entry, separator);
    if (value !== column.blank) row[column.name] = value;
  }
  return row;
}
