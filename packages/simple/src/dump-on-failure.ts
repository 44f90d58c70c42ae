import {
  ANY,
  checkOptions,
  describeValue,
  FLAG,
  nodeModule,
  phrase,
  processState,
  standardError,
  terminalText,
} from '@log-message/base/internal';
import { onSignal } from '@log-message/core/internal';
import { asText, stack } from './history.js';
import { scriptStore } from './script-store.js';

export interface DumpOptions {
  /** Appends to this file instead of writing to stderr. */
  file?: string;
  /** Adds each message's frames. Default false. */
  trace?: boolean;
  /** Also writes it on SIGTERM and SIGINT. Default false. */
  signals?: boolean;
}

/**
 * Writes the whole history when the process ends on an uncaught error, an unhandled rejection or
 * a non-zero exit code. Returns its undo.
 */
export function dumpOnFailure(options: DumpOptions = {}): () => void {
  checkOptions(options, { file: ANY, trace: ANY, signals: FLAG });
  // Node emits 'exit' for all three, and a listener for it changes neither the report nor the code.
  const onExit = (code: number): void => {
    if (Number(process.exitCode ?? code) !== 0) dump(options);
  };
  process.on('exit', onExit);
  const stop = options.signals ? onSignal(() => dump(options)) : undefined;
  return () => {
    process.off('exit', onExit);
    stop?.();
  };
}

function dump({ file, trace }: DumpOptions): void {
  // A program may outlive a signal and fail later, or ask twice. No message is written twice.
  const lastIds = processState('dumped', () => new Map<string | undefined, number>());
  const lastId = lastIds.get(file) ?? -1;
  const items = stack().filter((item) => item.id > lastId);
  if (items.length === 0) return;
  lastIds.set(file, items.at(-1)!.id);
  const { dropped } = scriptStore();
  const note = dropped > 0 ? `${phrase('({count} older messages were dropped)', { count: dropped })}\n` : '';
  const history = `${note}${asText(items, trace)}\n`;
  if (file === undefined) return void standardError.write(history);
  try {
    nodeModule('node:fs')!.appendFileSync(file, history, { mode: 0o600 });
  } catch (error) {
    const problem = phrase('Cannot write the history to {file}: {cause}', {
      file,
      cause: describeValue(error),
    });
    standardError.write(`${terminalText(problem)}\n${history}`);
  }
}
