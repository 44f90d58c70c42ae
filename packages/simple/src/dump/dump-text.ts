import { isError, phrase, terminalLine, terminalText } from '@log-message/base/internal';
import { levelRank, type Item } from '@log-message/core';
import type { Failure } from '@log-message/core/internal';
import { cutText } from '@log-message/item/internal';
import { historyLine } from '../history.js';
import { STEP_TAG, stepOf } from '../steps/running-step.js';
import { errorSummary, fullLines } from '../text/error-lines.js';
import { fullText } from '../text/item-text.js';
import { label } from '../text/terminal.js';

export interface DumpStyle {
  readonly trace: boolean;
  readonly last: number;
  readonly coloured: boolean;
  /** Whether to end with the uncaught error, which Node reports only on stderr. */
  readonly withUncaught: boolean;
}

const MAX_REASON = 200;

const isProblem = (item: Item): boolean => levelRank(item.level) >= levelRank('warn');

/** The one line that says why the dump is there. */
export function heading(failure: Failure, coloured: boolean): string {
  return `${label('DUMP', 'error', coloured)} [${new Date().toISOString()}] ${terminalLine(reason(failure))}`;
}

function reason(failure: Failure): string {
  if (failure.by === 'signal') return phrase('The script got {signal}. Its history follows.', failure);
  if (failure.by === 'code')
    return phrase('The script ended with exit code {code}. Its history follows.', failure);
  const cause = cutText(errorSummary(failure.error).split('\n')[0]!, MAX_REASON);
  return phrase('The script ended on an uncaught error ({cause}). Its history follows.', { cause });
}

/** The lines below the heading. */
export function body(items: readonly Item[], dropped: number, failure: Failure, style: DumpStyle): string[] {
  // A step that succeeded is told by its last line, which belongs to the step around it.
  const unfolded = items.filter((item) => isProblem(item) || stepOf(item)?.state !== 'succeeded');
  const kept = unfolded.filter((item, index) => isProblem(item) || index >= unfolded.length - style.last);
  const leftOut = unfolded.length - kept.length;
  const shown = new Set<string>();
  const lines = kept.map((item) =>
    historyLine(label(tagOf(item), item.level, style.coloured), item, fullText(item, shown), style.trace),
  );
  return [
    ...(dropped > 0 ? [phrase('({count} older messages were dropped)', { count: dropped })] : []),
    ...(leftOut > 0 ? [phrase('({count} older messages were left out)', { count: leftOut })] : []),
    ...lines,
    ...(failure.by === 'error' && style.withUncaught ? [uncaughtLines(failure.error)] : []),
  ];
}

/** `store.error('…')` names no tag, and a step's tag does not say that it failed. Neither level must be lost. */
function tagOf(item: Item): string {
  const hidesLevel = item.tag === STEP_TAG ? isProblem(item) : item.tag === 'NONE' && item.level !== 'log';
  return hidesLevel ? item.level.toUpperCase() : item.tag;
}

function uncaughtLines(error: unknown): string {
  const lines = isError(error) ? [errorSummary(error), ...fullLines(error)] : fullLines(error);
  return `[FATAL] [${new Date().toISOString()}] ${terminalText(lines.join('\n'))}`;
}
