import { describeValue, escapeControls } from '@log-message/base/internal';
import { severityOf, type Fields } from '@log-message/item';
import { fieldText, isSummary } from '@log-message/item/internal';
import {
  formatTime,
  isKnownTime,
  requestIds,
  textAt,
  withoutColours,
  type ReadItem,
  type RequestId,
  type Zone,
} from '@log-message/reader/internal';
import type { Detail, ErrorDetail, Operation, Row } from '@log-message/viewer';
import { routeOf, statusOf } from '../analysis/titles.js';
import { operationOf } from '../log/operation.js';
import { causesOf, shownFields } from '../log/shown-fields.js';
import { isUrl } from '../sources/open-sources.js';
import { sourceName, stemOf } from './source-name.js';

const MAX_TEXT = 400;
const MAX_FIELDS = 12;

const oneLine = (text: string): string => escapeControls(withoutColours(text.slice(0, MAX_TEXT)));

export function rowOf(
  id: number,
  item: ReadItem,
  columns: readonly string[],
  zone: Zone,
  sources: readonly string[] = [],
  hidden: readonly string[] = [],
): Row {
  const { source, place, shown = item.message } = item.reading;
  const [firstLine, more] = shown.split(/\r?\n/, 2);
  return {
    id,
    time: isKnownTime(item.time) ? formatTime(item.time, zone) : '',
    level: oneLine(item.level),
    severity: severityOf(item.level),
    tag: item.tag === 'NONE' ? '' : oneLine(item.tag),
    message: oneLine(firstLine!) + (more === undefined ? '' : ' …'),
    fields: rowFields(shownFields(item, { hide: [...columns, ...hidden] })),
    summary: isSummary(item.data) ? summaryOf(item) : undefined,
    late: item.data?.late === true || undefined,
    source: isUrl(source) ? source : `${sourceName(source, sources)}:${place!.line}`,
    cells: columns.map((path) => oneLine(textAt(item, path) ?? '')),
  };
}

function summaryOf({ data, error }: ReadItem): Row['summary'] {
  const route = oneLine([routeOf(data), statusOf(data)].filter(Boolean).join(' '));
  const message = (error as Fields | undefined)?.message ?? error ?? data!.reason;
  return { route, error: oneLine(fieldText(message).split('\n', 1)[0]!) };
}

/** The error first, and inner fields by their paths, as the search box takes them. */
function rowFields({ err, ...others }: Fields): [string, string][] {
  const found: [string, string][] = [];
  function add(path: string, value: unknown): void {
    if (found.length === MAX_FIELDS || value === undefined) return;
    const inner =
      typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
    if (inner.length === 0)
      found.push([oneLine(path), oneLine(typeof value === 'string' ? value : JSON.stringify(value))]);
    for (const [key, each] of inner) add(`${path}.${key}`, each);
  }
  for (const [key, value] of Object.entries({ err, ...others })) add(key, value);
  return found;
}

export function detailOf(id: number, item: ReadItem, zone: Zone, storyBy: string | undefined): Detail {
  const { source, place, shown = item.message, wrapped, repeated = [] } = item.reading;
  const json = item.toJSON();
  const data: Fields = { ...json.data };
  if (wrapped)
    for (const key of ['log', 'MESSAGE', 'textPayload', 'jsonPayload'])
      if (repeated.includes(key)) delete data[key];
  const inText = item.error instanceof Error && shown.includes(String(item.error.stack));
  return {
    ...rowOf(id, item, [], zone),
    source: isUrl(source) ? source : `${source}:${place!.line}`,
    text: withoutColours(shown),
    item: json,
    data,
    errors: item.error == null || inText ? [] : causesOf(item.error).map(errorDetail),
    callSite:
      item.stack.replace(/^ +at /gm, '') ||
      ['caller', 'src.file', 'source.file'].map((path) => siteAt(item, path)).find(Boolean),
    requestId: requestIds(item, storyBy)[0]?.id,
    hasTrace: storyBy === undefined && traceOf(item) !== undefined,
  };
}

export function ioOf(item: ReadItem): Operation | undefined {
  const io = operationOf(item.data?.io, item.message);
  return io && { ...io, result: oneLine(io.result) };
}

export function traceOf(item: ReadItem): RequestId | undefined {
  const furthest = requestIds(item).at(-1);
  return furthest?.path.includes('trace') ? furthest : undefined;
}

/** As the line names it, or else as its file does. */
export function serviceOf(item: ReadItem, sources: readonly string[]): string {
  const named = ['service.name', 'service', 'name', 'container']
    .map((path) => textAt(item, path))
    .find(Boolean);
  return oneLine(named ?? stemOf(sourceName(item.reading.source, sources)));
}

/** As zap, bunyan and slog write it. */
function siteAt(item: ReadItem, path: string): string | undefined {
  const [file, line] = [
    textAt(item, path),
    path.endsWith('.file') ? textAt(item, path.replace(/file$/, 'line')) : undefined,
  ];
  return file && line ? `${file}:${line}` : file;
}

function errorDetail(error: unknown): ErrorDetail {
  if (!(error instanceof Error))
    return { heading: typeof error === 'object' ? JSON.stringify(error) : String(error) };
  const { type, code } = error as Error & Fields;
  const name = Object.hasOwn(error, 'name') || typeof type !== 'string' ? error.name : type;
  const stack = String(error.stack);
  const heading = `${name}: ${describeValue(error)}`;
  return {
    heading: code === undefined || heading.includes(String(code)) ? heading : `${heading} (${String(code)})`,
    // The heading has said the first line.
    stack: stack
      .replace(/^.*\n(?=\s+at )/, (line) => (heading.startsWith(line.trimEnd()) ? '' : line))
      .replace(/^ {4}/gm, ''),
  };
}
