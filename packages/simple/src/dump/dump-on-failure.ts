import {
  ANY,
  checkOptions,
  countFrom,
  describeValue,
  FLAG,
  nodeModule,
  phrase,
  processState,
  standardError,
  terminalText,
} from '@log-message/base/internal';
import { keepForDump, onFailure, type Failure } from '@log-message/core/internal';
import { keep } from '@log-message/item/internal';
import { stack } from '../history.js';
import { scriptKeeping, scriptStore } from '../script-store.js';
import { closeGroup } from '../steps/groups.js';
import { takesColour, withoutCommands } from '../text/terminal.js';
import { body, heading } from './dump-text.js';

export interface DumpOptions {
  /** Appends to this file instead of writing to stderr. */
  file?: string;
  /** Adds each message's frames. Default false. */
  trace?: boolean;
  /** Also writes it on SIGTERM and SIGINT. Default false. */
  signals?: boolean;
  /** Shows only so many of the newest messages, and every warning and error. By default all. */
  last?: number;
}

/**
 * Writes the history when the process ends on an uncaught error, an unhandled rejection or
 * a non-zero exit code. Returns its undo.
 */
export function dumpOnFailure(options: DumpOptions = {}): () => void {
  checkOptions(options, { file: ANY, trace: ANY, signals: FLAG, last: countFrom(0) });
  const undos = [keepForDump(), onFailure((failure) => dump(masked(failure), options), options)];
  return () => undos.forEach((undo) => undo());
}

function masked(failure: Failure): Failure {
  return failure.by === 'error'
    ? { by: 'error', error: keep(undefined, failure.error, scriptKeeping()).error }
    : failure;
}

function dump(failure: Failure, { file, trace = false, last = Infinity }: DumpOptions): void {
  // A program may outlive a signal and fail later, or ask twice. No message is written twice.
  const lastIds = processState('dumped', () => new Map<string | undefined, number>());
  const lastId = lastIds.get(file) ?? -1;
  const items = stack().filter((item) => item.id > lastId);
  if (items.length === 0) return;
  lastIds.set(file, items.at(-1)!.id);
  // Or else it would be folded away with the step.
  closeGroup();

  const withUncaught = file !== undefined;
  const coloured = file === undefined && takesColour(standardError);
  const lines = body(items, scriptStore().dropped, failure, { trace, last, coloured, withUncaught });
  const text = (...notes: string[]): string =>
    `${[heading(failure, coloured), ...notes, ...lines].join('\n')}\n`;
  if (file === undefined) return void standardError.write(withoutCommands(text()));
  try {
    nodeModule('node:fs')!.appendFileSync(file, text(), { mode: 0o600 });
  } catch (error) {
    const problem = phrase('Cannot write the history to {file}: {cause}', {
      file,
      cause: describeValue(error),
    });
    standardError.write(withoutCommands(text(terminalText(problem))));
  }
}
