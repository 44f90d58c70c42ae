import { levelRank, type Fields } from '@log-message/item';
import { fieldText, isSummary } from '@log-message/item/internal';
import type { ReadItem } from '@log-message/reader/internal';
import { foldText, foldUrl } from './fold.js';

type Data = Readonly<Fields> | undefined;

/** What `statusOf` and `routeOf` read. */
export const OUTCOME_PATHS = ['res', 'statusCode', 'status', 'req', 'method', 'url', 'path'];

const ERROR = levelRank('error');
const FOREIGN =
  /node_modules|[( ]node:|\(internal\/|site-packages|\/lib\/python|at (?:java|jdk|sun|System|Microsoft)\./;
/** pino-http makes this error up for a response that has none. */
const MADE_UP = /^failed with status code \d+$/;

export function isErrorLevel(item: ReadItem): boolean {
  return levelRank(item.level) >= ERROR;
}

export function statusOf(data: Data): number | undefined {
  const written = (data?.res as Fields | undefined)?.statusCode ?? data?.statusCode ?? data?.status;
  const status = typeof written === 'string' ? Number(written) : written;
  return typeof status === 'number' && status >= 100 && status < 600 ? status : undefined;
}

/** Such as `GET /orders/7`. */
export function routeOf(data: Data): string | undefined {
  const request = (data?.req ?? data) as Data;
  const url = request?.url ?? request?.path ?? data?.path;
  const method = request?.method ?? data?.method;
  return typeof url === 'string' && typeof method === 'string' ? `${method} ${url}` : undefined;
}

/** For a failure with no error. */
export function plainTitle(reason: string, status: number | undefined, route: string | undefined): string {
  return [reason, status, route && foldUrl(route)].filter(Boolean).join(' ');
}

export interface Told {
  readonly title: string;
  /** Of several in one request, the first of the highest is taken. */
  readonly weight: number;
}

/** What went wrong, by the item's error or else by its message. */
export function errorOf(item: ReadItem): Told | undefined {
  const { error, message: text, reading, data } = item;
  const summarizes = isSummary(data);
  if (error == null) {
    const onlyStatus =
      summarizes ||
      !isErrorLevel(item) ||
      (statusOf(data)! >= 500 && /^request (?:completed|errored)$/.test(text));
    return onlyStatus ? undefined : { title: foldText(reading.shown || text), weight: 1 };
  }
  const { name, type, code, message, stack } = Object(error) as Fields;
  if (typeof message !== 'string') return { title: foldText(fieldText(error)), weight: 2 };
  if (MADE_UP.test(message)) return undefined;
  const kind = [name !== 'Error' && name, type, name].find((each) => typeof each === 'string');
  const said = foldText(message);
  const frame = typeof stack === 'string' && ownFrame(stack);
  const parts = [
    kind && `${kind}${said && ':'}`,
    said,
    code != null && !said.includes(fieldText(code)) && `(${fieldText(code).slice(0, 60)})`,
    frame && `at ${frame}`,
  ];
  return { title: parts.filter(Boolean).join(' '), weight: (stack ? 4 : 2) + Number(summarizes) };
}

/** The innermost call in the program's own code. Its folder and its column may change from one host or build to the next. */
function ownFrame(stack: string): string | undefined {
  const lines = stack.split('\n', 200).filter((line) => line.length < 1000 && !FOREIGN.test(line));
  const python = lines.map((line) => /^\s+File "(.*)", line (\d+), in (.*)/.exec(line)).findLast(Boolean);
  if (python) return `${python[3]} (${lastOfPath(python[1]!)}:${python[2]})`;
  const [, call, file, line] =
    lines
      .map((each) => /^\s*at (?:async )?(?:(.*?) ?\()?(.*?):(\d+)(?::\d+)?\)?(?: \{)?\s*$/.exec(each))
      .find(Boolean) ?? [];
  if (file === undefined) return undefined;
  return call && !call.endsWith('<anonymous>')
    ? `${call} (${lastOfPath(file)}:${line})`
    : `${lastOfPath(file)}:${line}`;
}

function lastOfPath(path: string): string {
  return path.split(/[\\/]/).slice(-2).join('/');
}
