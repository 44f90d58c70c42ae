import { escapeControls } from '@log-message/base/internal';
import { connect, type Database, type FileChange } from '@log-message/po-sql';
import { analyse, splitStatements } from '@log-message/po-sql/internal';
import { createTwoFilesPatch } from 'diff';
import { relative } from 'node:path';
import { paint, print } from '../terminal.js';
import { formatRows } from './format-rows.js';

export interface SqlFlags {
  json?: boolean;
  csv?: boolean;
  dryRun?: boolean;
  table?: string[];
}

/** A diff's time grows with the square of its changes, so past this it shows the whole file as replaced. */
const MAX_DIFF_EDITS = 10_000;

export function sql(dir: string, text: string, flags: SqlFlags): void {
  const statements = splitStatements(text);
  if (statements.length === 0) throw new Error('Give an SQL statement');
  const db = connect({ dir, tables: Object.fromEntries((flags.table ?? []).map(parseMapping)) });
  try {
    const runAll = (): string[] => statements.map((statement) => runOne(db, statement, flags));
    if (statements.every((statement) => analyse(statement).kind === 'read')) print(runAll().join(''));
    else if (flags.dryRun) print(db.preview(runAll).map(formatDiff).join('') || 'No file would change\n');
    else print(db.transaction(runAll).join(''));
  } finally {
    db.close();
  }
}

function parseMapping(mapping: string): [string, string] {
  const [, name, file] = /^([^=]+)=(.+)$/s.exec(mapping) ?? [];
  if (!name || !file) throw new Error(`--table ${mapping}: write it as NAME=FILE`);
  return [name, file];
}

function runOne(db: Database, text: string, flags: SqlFlags): string {
  const statement = db.prepare(text);
  const form = flags.json ? 'json' : flags.csv ? 'csv' : 'table';
  if (statement.columns.length > 0) {
    const rows = statement.all();
    process.exitCode = rows.length > 0 ? 0 : 1;
    return formatRows(statement.columns, rows, form);
  }
  const { changes } = statement.run();
  process.exitCode = 0;
  if (analyse(text).kind !== 'write') return '';
  return form === 'table'
    ? `${changes} ${changes === 1 ? 'row' : 'rows'} changed\n`
    : formatRows(['changes'], [{ changes }], form);
}

function formatDiff({ path, before, after }: FileChange): string {
  const [from, to] = [before, after].map((text) =>
    text === undefined ? '/dev/null' : relative('.', path),
  ) as [string, string];
  const [old, fresh] = [before, after].map((text) => text?.replace(/\r\n?/g, '\n') ?? '') as [string, string];
  const patch =
    (before &&
      after &&
      createTwoFilesPatch(from, to, old, fresh, undefined, undefined, { maxEditLength: MAX_DIFF_EDITS })) ||
    wholeFilePatch(from, to, old, fresh);
  return patch
    .slice(patch.indexOf('--- '))
    .replace(/[^\n]+/g, (line) =>
      paint(line[0] === '+' ? 'green' : line[0] === '-' ? 'red' : undefined, escapeControls(line)),
    );
}

function wholeFilePatch(from: string, to: string, old: string, fresh: string): string {
  const [removed, added] = [old, fresh].map((text) =>
    text === '' ? [] : text.replace(/\n$/, '').split('\n'),
  ) as [string[], string[]];
  const range = (lines: string[]): string => `${Math.min(lines.length, 1)},${lines.length}`;
  const marked = (mark: string, lines: string[]): string => lines.map((line) => `${mark}${line}\n`).join('');
  return `--- ${from}\n+++ ${to}\n@@ -${range(removed)} +${range(added)} @@\n${marked('-', removed)}${marked('+', added)}`;
}
