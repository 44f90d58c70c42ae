import { levelRank, type Fields } from '@log-message/item';
import type { ReadItem } from '@log-message/reader/internal';
import { foldUrl } from './fold.js';

type Data = Readonly<Fields> | undefined;

/** What `statusOf` and `routeOf` read. */
export const OUTCOME_PATHS = ['res', 'statusCode', 'status', 'req', 'method', 'url', 'path'];

const ERROR = levelRank('error');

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
