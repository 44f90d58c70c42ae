import { isError, phrase, terminalText } from '@log-message/base/internal';
import { levelRank, type Item } from '@log-message/core';
import type { Failure } from '@log-message/core/internal';
import { keep } from '@log-message/item/internal';
import { historyLine } from '../history.js';
import { STEP_TAG, stepOf } from '../steps/running-step.js';
import { errorSummary, fullLines } from '../text/error-lines.js';
import { fullText, unseenDetails } from '../text/item-text.js';
import { currentSecrets, mask } from '../text/masking.js';
import { label } from '../text/terminal.js';

export interface DumpStyle {
  readonly trace: boolean;
  readonly last: number;
  readonly unfold: boolean;
  readonly coloured: boolean;
  /** Whether to end with the uncaught error, which Node reports only on stderr. */
  readonly withUncaught: boolean;
}

/** A step's name is masked apart, or `get token: started` would read as a token and its value. */
const STEP_LINE = /^([^]*): (started|(?:done in|failed after|ended with) \d[^:]*)$/;

const isProblem = (item: Item): boolean => levelRank(item.level) >= levelRank('warn');

/** A step that went well is told by its last line, which belongs to the step around it. */
function isFolded(item: Item): boolean {
  const step = stepOf(item);
  return !isProblem(item) && step?.state === 'succeeded' && !step.errors;
}

/** The lines below the heading. */
export function body(items: readonly Item[], dropped: number, failure: Failure, style: DumpStyle): string[] {
  const unfolded = style.unfold ? items : items.filter((item) => !isFolded(item));
  const kept = unfolded.filter((item, index) => isProblem(item) || index >= unfolded.length - style.last);
  const leftOut = unfolded.length - kept.length;
  const shown = new Set<string>();
  const lines = kept.map((item) => itemLines(item, shown, style));
  return [
    ...(dropped > 0 ? [phrase('({count} older messages were dropped)', { count: dropped })] : []),
    ...(leftOut > 0 ? [phrase('({count} older messages were left out)', { count: leftOut })] : []),
    ...lines,
    ...(failure.by === 'error' && style.withUncaught ? [uncaughtLines(failure.error, shown)] : []),
  ];
}

function itemLines(item: Item, shown: Set<string>, { coloured, trace }: DumpStyle): string {
  // The parts are masked before they are cut, and the text again for what only shows once it is text.
  const { data, error } = keep(item.data, item.error, { secrets: currentSecrets() });
  const [, name, message = item.message] = (item.tag === STEP_TAG && STEP_LINE.exec(item.message)) || [];
  const rest = mask(fullText({ message: mask(message), data, error }, shown));
  const text = name === undefined ? rest : `${mask(name)}: ${rest}`;
  const first = firstLabel(item);
  const tag = [first, 'NONE', STEP_TAG].includes(item.tag) ? '' : `[${mask(item.tag)}] `;
  return historyLine(label(mask(first), item.level, coloured), item, tag + text, trace);
}

/** `logmsg` takes the level from the first label, so a tag stands there only if it hides none. */
function firstLabel(item: Item): string {
  const hidesLevel = item.tag === STEP_TAG ? isProblem(item) : item.level !== 'log';
  return hidesLevel ? item.level.toUpperCase() : item.tag;
}

function uncaughtLines(error: unknown, shown: Set<string>): string {
  const lines = isError(error) ? [errorSummary(error), ...unseenDetails([error], shown)] : fullLines(error);
  return `[FATAL] [${new Date().toISOString()}] ${terminalText(mask(lines.join('\n')))}`;
}
