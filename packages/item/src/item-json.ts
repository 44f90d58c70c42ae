import { LogMessageError } from '@log-message/base/internal';
import { errorFromFields } from './data/error-fields.js';
import type { Frame } from './frames/frame.js';
import type { Item, ItemInit } from './item.js';
import { toJsonValue, type JsonValue } from './data/to-json-value.js';

/** An item as journals and Redis hold it. */
export interface ItemJson {
  id: number;
  time: number;
  level: string;
  tag: string;
  message: string;
  data?: { [key: string]: JsonValue };
  error?: JsonValue;
  frames?: readonly Frame[];
  host?: string;
  pid?: number;
}

const MAX_TIME = 8.64e15;
const MAX_CAUSES = 20;

export function encodeItem(item: Item): ItemJson {
  const json: ItemJson = {
    id: item.id,
    time: item.time,
    level: item.level,
    tag: item.tag,
    message: item.message,
  };
  if (item.data !== undefined) {
    const data = toJsonValue(item.data) ?? null;
    json.data = isRecord(data) ? data : { value: data };
  }
  if (item.error !== undefined) json.error = toJsonValue(item.error);
  if (item.frames.length > 0) json.frames = item.frames;
  if (item.host !== undefined) json.host = item.host;
  if (item.pid !== undefined) json.pid = item.pid;
  return json;
}

export function decodeItem(json: ItemJson): ItemInit {
  const field = firstBadField(json);
  if (field)
    throw new LogMessageError('ERR_LOG_ITEM_JSON', 'Not an item: "{field}" is missing or wrong', { field });
  const { id, time, level, tag, message, data, frames, host, pid } = json;
  return { id, time, level, tag, message, data, error: reviveError(json.error), frames, host, pid };
}

function firstBadField(json: ItemJson): string | undefined {
  if (typeof json?.message !== 'string') return 'message';
  if (typeof json.tag !== 'string') return 'tag';
  if (typeof json.level !== 'string') return 'level';
  if (typeof json.id !== 'number') return 'id';
  if (typeof json.time !== 'number' || !(Math.abs(json.time) <= MAX_TIME)) return 'time';
  if (json.data !== undefined && !isRecord(json.data)) return 'data';
  if (json.frames !== undefined && !(Array.isArray(json.frames) && json.frames.every(isFrame)))
    return 'frames';
  if (json.host !== undefined && typeof json.host !== 'string') return 'host';
  if (json.pid !== undefined && typeof json.pid !== 'number') return 'pid';
  return undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isFrame(value: unknown): boolean {
  return (
    isRecord(value) &&
    typeof value.file === 'string' &&
    typeof value.line === 'number' &&
    typeof value.column === 'number' &&
    typeof (value.function ?? '') === 'string'
  );
}

/** An `Error` again for what was one before encoding; any other value as it is. */
export function reviveError(json: unknown, depth = 0): unknown {
  const wasError = isRecord(json) && typeof json.message === 'string' && typeof json.stack === 'string';
  if (!wasError || depth > MAX_CAUSES) return json;
  const fields: Record<string, unknown> = { ...json };
  if ('cause' in json) fields.cause = reviveError(json.cause, depth + 1);
  if (Array.isArray(json.errors)) fields.errors = json.errors.map((each) => reviveError(each, depth + 1));
  return errorFromFields(fields);
}
