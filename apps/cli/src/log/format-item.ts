import { describeValue, escapeControls, terminalText } from '@log-message/base/internal';
import { severityOf, type Item, type Severity } from '@log-message/item';
import { formatFrame } from '@log-message/item/internal';
import { paint, type Colour } from '../terminal.js';

const LEVEL_COLOURS: Record<Severity, Colour> = {
  trace: 'dim',
  debug: 'dim',
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
};
/** On every line of pino and bunyan, and seldom what a reader is after. `--json` has them. */
const ROUTINE_FIELDS = ['pid', 'hostname', 'v'];

/** `time LEVEL [tag] message {data}`, and with `trace` the frames and the error's stack. */
export function formatItem(item: Item, trace: boolean): string {
  const time = item.time === 0 ? '-' : item.when.toISOString();
  const level = paint(
    LEVEL_COLOURS[severityOf(item.level)],
    escapeControls(item.level.toUpperCase()).padEnd(5),
  );
  const tag = item.tag === 'NONE' ? '' : `${paint('cyan', `[${escapeControls(item.tag)}]`)} `;
  const details = formatDetails(item);
  const lines = [
    `${paint('dim', time)} ${level} ${tag}${terminalText(item.message, escapeControls)}${details && ` ${paint('dim', details)}`}`,
  ];
  if (trace) {
    lines.push(...item.frames.map((frame) => escapeControls(formatFrame(frame))));
    if (item.error instanceof Error)
      lines.push(`  ${terminalText(String(item.error.stack), escapeControls)}`);
  }
  return `${lines.join('\n')}\n`;
}

function formatDetails(item: Item): string {
  if (item.data === undefined && item.error === undefined) return '';
  const details: Record<string, unknown> = item.toJSON().data ?? {};
  if ('hostname' in details) for (const field of ROUTINE_FIELDS) details[field] = undefined;
  if (item.error instanceof Error) details.err = describeValue(item.error);
  else if (item.error !== undefined) details.err = item.toJSON().error;
  const json = JSON.stringify(details);
  return json === '{}' ? '' : escapeControls(json);
}
