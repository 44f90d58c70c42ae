import { escapeControls } from '@log-message/base/internal';
import { checkCatalog, PoError, readCatalog } from '@log-message/po';
import { findFiles } from '../find-files.js';
import { print } from '../terminal.js';

export function check(paths: string[]): void {
  const files = findFiles(paths, /\.pot?$/i);
  const problems = files.flatMap(problemsIn);
  for (const problem of problems) print(`${escapeControls(problem)}\n`);
  print(`${counted(problems.length, 'problem')} in ${counted(files.length, 'file')}\n`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}

function problemsIn(file: string): string[] {
  try {
    return checkCatalog(readCatalog(file)).map(({ line, message, entry }) =>
      line ? `${file}:${line}: ${message}` : `${file}: "${entry.msgid}": ${message}`,
    );
  } catch (error) {
    if (error instanceof PoError && error.code !== 'ERR_PO_FILE') return [error.message];
    throw error;
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
