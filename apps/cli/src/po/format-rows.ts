import { escapeControls } from '@log-message/base/internal';
import type { Row, SqlValue } from '@log-message/po-sql';
import { columns as widthOf } from '@log-message/po/internal';
import { paint, safeJson } from '../terminal.js';

/** A longer cell sticks out of its column, so that it doesn't widen every row. */
const MAX_COLUMN_WIDTH = 60;

export function formatRows(
  names: readonly string[],
  rows: readonly Row[],
  form: 'table' | 'json' | 'csv',
): string {
  if (form === 'json')
    return `${safeJson(JSON.stringify(rows, (_key, value: SqlValue) => (typeof value === 'bigint' || value instanceof Uint8Array ? textOf(value) : value)))}\n`;
  const lines = [names, ...rows.map((row) => names.map((name) => row[name] ?? null))];
  return form === 'csv'
    ? lines.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('')
    : table(lines.map((cells) => cells.map(tableCell)));
}

function textOf(value: SqlValue): string {
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value ?? '');
}

function tableCell(value: SqlValue): string {
  return value === null ? 'NULL' : escapeControls(textOf(value)).replaceAll('\t', '\\t');
}

function table([names = [], ...rows]: string[][]): string {
  const widths = names.map((name, at) =>
    Math.min(
      rows.reduce((widest, row) => Math.max(widest, widthOf(row[at]!)), widthOf(name)),
      MAX_COLUMN_WIDTH,
    ),
  );
  const line = (cells: string[]): string =>
    cells
      .map((cell, at) =>
        at === cells.length - 1 ? cell : cell + ' '.repeat(Math.max(widths[at]! - widthOf(cell), 0)),
      )
      .join('  ');
  return `${[paint('bold', line(names)), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n')}\n`;
}

function csvCell(value: SqlValue): string {
  const text = textOf(value).replace(/[^\r\n]+/g, escapeControls);
  // A spreadsheet would run this as a formula, also behind leading white space.
  const inert = typeof value === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
