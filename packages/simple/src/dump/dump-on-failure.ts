import {
  ANY,
  checkOptions,
  countFrom,
  describeValue,
  FLAG,
  FUNCTION,
  phrase,
  processState,
  standardError,
  terminalText,
} from '@log-message/base/internal';
import { keepForDump, onFailure, OPTION_KINDS, type Failure } from '@log-message/core/internal';
import { keep } from '@log-message/item/internal';
import { stack } from '../history.js';
import { scriptKeeping, scriptStore } from '../script-store.js';
import { closeGroup } from '../steps/groups.js';
import { currentSecrets, mask, withSecrets } from '../text/masking.js';
import { takesColour, withoutCommands } from '../text/terminal.js';
import { appendToFile } from './append-to-file.js';
import { body } from './dump-text.js';
import { heading } from './heading.js';

export interface DumpOptions {
  /** Appends to this file instead of writing to stderr, and says so there. Makes its folder. */
  file?: string;
  /** Adds each message's frames. Default false. */
  trace?: boolean;
  /** Also writes it on SIGTERM and SIGINT. Default false. */
  signals?: boolean;
  /** Shows only so many of the newest messages, and every warning and error. By default all. */
  last?: number;
  /** Masks passwords and tokens in all that it writes, and what these patterns match. Default true. */
  secrets?: boolean | readonly RegExp[];
  /** Also spells out the steps that succeeded. Default false. */
  unfold?: boolean;
  /** Whether to write it for this exit code. It is not asked after an uncaught error or a signal. */
  when?: (exitCode: number) => boolean;
}

/**
 * Writes the history when the process ends on an uncaught error, an unhandled rejection or
 * a non-zero exit code. Returns its undo.
 */
export function dumpOnFailure(options: DumpOptions = {}): () => void {
  checkOptions(options, {
    file: ANY,
    trace: ANY,
    signals: FLAG,
    last: countFrom(0),
    secrets: OPTION_KINDS.secrets,
    unfold: FLAG,
    when: FUNCTION,
  });
  const failed = (failure: Failure): void => {
    if (isWanted(failure, options))
      withSecrets(options.secrets ?? true, () => dump(masked(failure), options));
  };
  const undos = [keepForDump(), onFailure(failed, options)];
  return () => undos.forEach((undo) => undo());
}

function isWanted(failure: Failure, { when }: DumpOptions): boolean {
  try {
    return failure.by !== 'code' || !when || when(Number(failure.code));
  } catch {
    // A fault in `when` must not cost the history.
    return true;
  }
}

function masked(failure: Failure): Failure {
  if (failure.by !== 'error') return failure;
  const { error } = keep(undefined, failure.error, { ...scriptKeeping(), secrets: currentSecrets() });
  return { by: 'error', error };
}

function dump(failure: Failure, { file, trace = false, last = Infinity, unfold = false }: DumpOptions): void {
  // A program may outlive a signal and fail later, or ask twice. No message is written twice.
  const lastIds = processState('dumped', () => new Map<string | undefined, number>());
  const lastId = lastIds.get(file) ?? -1;
  const history = stack();
  const items = history.filter((item) => item.id > lastId);
  // With no message, a file is still the only record of the failure.
  const fileLacksIt = file !== undefined && (!lastIds.has(file) || failure.by === 'error');
  if (items.length === 0 && !fileLacksIt) return;
  lastIds.set(file, items.at(-1)?.id ?? lastId);
  // Or else it would be folded away with the step.
  closeGroup();

  const withUncaught = file !== undefined;
  const coloured = file === undefined && takesColour(standardError);
  const lines = body(items, scriptStore().dropped, failure, { trace, last, unfold, coloured, withUncaught });
  const text = (...notes: string[]): string =>
    `${[heading(failure, history, coloured), ...notes, ...lines].join('\n')}\n`;
  if (file === undefined) return void standardError.write(withoutCommands(text()));
  try {
    appendToFile(file, text());
    const note = phrase('The history of this failure is in {file}', { file: String(file) });
    standardError.write(withoutCommands(`${terminalText(mask(note))}\n`));
  } catch (error) {
    const problem = phrase('Cannot write the history to {file}: {cause}', {
      file,
      cause: describeValue(error),
    });
    standardError.write(withoutCommands(text(terminalText(mask(problem)))));
  }
}
