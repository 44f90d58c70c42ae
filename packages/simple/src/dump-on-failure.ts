import {
  ANY,
  checkOptions,
  describeValue,
  nodeModule,
  phrase,
  processState,
  standardError,
  terminalText,
} from '@log-message/base/internal';
import { stackAsString } from './history.js';
import { scriptStore } from './script-store.js';

export interface DumpOptions {
  /** Appends to this file instead of writing to stderr. */
  file?: string;
  /** Adds each message's frames. Default false. */
  trace?: boolean;
}

/**
 * Writes the whole history when the process ends on an uncaught error, an unhandled rejection or
 * a non-zero exit code. Returns its undo.
 */
export function dumpOnFailure(options: DumpOptions = {}): () => void {
  checkOptions(options, { file: ANY, trace: ANY });
  // Node emits 'exit' for all three, and a listener for it changes neither the report nor the code.
  const onExit = (code: number): void => {
    const dumped = processState('dumped', () => new Set<string | undefined>());
    if (Number(process.exitCode ?? code) === 0 || dumped.has(options.file)) return;
    dumped.add(options.file);
    dump(options);
  };
  process.on('exit', onExit);
  return () => void process.off('exit', onExit);
}

function dump({ file, trace }: DumpOptions): void {
  const { size, dropped } = scriptStore();
  if (size === 0) return;
  const note = dropped > 0 ? `${phrase('({count} older messages were dropped)', { count: dropped })}\n` : '';
  const history = `${note}${stackAsString(trace)}\n`;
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
