import { escapeControls, terminalText } from '@log-message/base/internal';
import { severityOf, type Fields, type Severity } from '@log-message/item';
import { formatFrame } from '@log-message/item/internal';
import { formatLine, formatTime, isKnownTime, type ReadItem, type Zone } from '@log-message/reader/internal';
import type { Operation } from '@log-message/viewer';
import { paint, safeJson, type Colour } from '../terminal.js';
import { operationOf } from './operation.js';
import { causesOf, chosenFields, shownFields, type FieldChoice } from './shown-fields.js';

const LEVEL_COLOURS: Record<Severity, Colour> = {
  trace: 'dim',
  debug: 'dim',
  info: 'green',
  warn: 'yellow',
  error: 'red',
  fatal: 'red',
};

export interface Style extends FieldChoice {
  readonly zone: Zone;
  readonly trace?: boolean;
  readonly showsSource: boolean;
}

/** `time LEVEL source [tag] message {data}`, and with `trace` the frames and the stack of each error. */
export function formatItem(item: ReadItem, style: Style): string {
  const { source, shown = messageOf(item, style) } = item.reading;
  const fields = shownFields(item, style);
  const operation = operationOf(fields.io, shown);
  const details = JSON.stringify(operation ? { ...fields, io: undefined } : fields);
  const parts = [
    paint('dim', isKnownTime(item.time) ? formatTime(item.time, style.zone) : '-'),
    paint(LEVEL_COLOURS[severityOf(item.level)], escapeControls(item.level.toUpperCase()).padEnd(5)),
    style.showsSource && paint('dim', escapeControls(source)),
    item.tag !== 'NONE' && paint('cyan', `[${escapeControls(item.tag)}]`),
    terminalText(shown, escapeControls),
    operation !== undefined && formatOperation(operation),
    details !== '{}' && paint('dim', escapeControls(details)),
  ];
  const lines = [parts.filter((part) => part !== false).join(' ')];
  if (style.trace) {
    lines.push(...item.frames.map((frame) => escapeControls(formatFrame(frame))));
    for (const [depth, error] of causesOf(item.error).entries()) {
      if (!(error instanceof Error) || shown.includes(String(error.stack))) continue;
      lines.push(`  ${depth > 0 ? 'Caused by: ' : ''}${terminalText(String(error.stack), escapeControls)}`);
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Such as `(sql, 12 times, 40 ms, 12 rows)`. Trouble is in capitals, to stand out with no colours too. */
function formatOperation({ kind, count, durationMs, trouble, result }: Operation): string {
  const parts = [kind, count && `${count} times`, `${durationMs} ms`, trouble?.toUpperCase(), result];
  const colour = trouble === 'failed' ? 'red' : trouble ? 'yellow' : 'dim';
  return paint(colour, escapeControls(`(${parts.filter(Boolean).join(', ')})`));
}

/** A line of a journal. */
export function formatJson(item: ReadItem, style: Omit<Style, 'zone'>): string {
  if (!style.showsSource && !style.hide && !style.only) return safeJson(formatLine(item));
  const { source, repeated = [] } = item.reading;
  const json: Fields = { ...item.toJSON() };
  if (style.hide || style.only) {
    // A hidden field must not stay in sight inside an envelope's copy of the line.
    const copies = style.only
      ? []
      : repeated.filter((key) => typeof item.data?.[key] === 'object' || item.reading.wrapped);
    json.data &&= chosenFields(chosenFields(json.data as Fields, { hide: copies }), style);
    json.message = messageOf(item, style);
    json.error = chosenFields({ err: json.error }, style).err;
  }
  if (style.showsSource) json.source = source;
  return safeJson(formatLine(json));
}

/** A record with no message has its whole line for one, where the hidden fields would still show. */
function messageOf(item: ReadItem, { hide, only }: FieldChoice): string {
  const { object, raw } = item.reading;
  return (hide ?? only) && object && item.message === raw?.trim() ? '' : item.message;
}
