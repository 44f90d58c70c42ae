import { LogMessageError } from '@log-message/base/internal';
import { detachedItem } from '@log-message/core/internal';
import type { Item, ItemJson } from '@log-message/item';
import { decodeItem } from '@log-message/item/internal';
import { hostname } from 'node:os';

export const FORMAT_VERSION = 1;

/** A stream entry as Redis returns it. */
export type RawEntry = [id: string, fields: string[]];

export interface Entry {
  readonly id: string;
  readonly item: Item;
}

/** An item's JSON in two parts. Frames are most of an entry, and items from one call path share them. */
export interface Encoded {
  readonly time: number;
  readonly head: string;
  /** The frames, and the closing brace. */
  readonly tail: string;
}

export const textOf = ({ head, tail }: Encoded): string => head + tail;
export const lengthOf = ({ head, tail }: Encoded): number => head.length + tail.length;

let host: string | undefined;
const tails = new WeakMap<object, string>();

/** The item's JSON, with the host and process that stored it. */
export function encodeEntry(item: Item): Encoded {
  const json = item.toJSON();
  const { frames } = json;
  json.frames = undefined;
  json.host ??= host ??= hostname();
  json.pid ??= process.pid;
  if (frames && !tails.has(frames)) tails.set(frames, `,"frames":${JSON.stringify(frames)}}`);
  return {
    time: item.time,
    head: JSON.stringify(json).slice(0, -1),
    tail: frames ? tails.get(frames)! : '}',
  };
}

/** The item in `text`, with the id that the stream gave it. */
export function itemOf(text: string, id: number): Item {
  const init = decodeItem(JSON.parse(text) as ItemJson);
  init.id = id;
  return detachedItem(init);
}

export function decodeEntry([id, fields]: RawEntry): Entry {
  const [time, serial] = id.split('-').map(Number) as [number, number];
  const [versionName, version, , text = ''] = fields;
  if (versionName === 'v' && Number(version) > FORMAT_VERSION) {
    throw new LogMessageError(
      'ERR_LOG_REDIS_VERSION',
      'The entry {id} has format {version}, which needs a newer log-message',
      { id, version },
    );
  }
  try {
    return { id, item: itemOf(text, serial) };
  } catch {
    // Some other program added it. Shown as text, it neither hides nor blocks the rest.
    return {
      id,
      item: detachedItem({ id: serial, time, tag: 'NONE', level: 'log', message: fields.join(' ') }),
    };
  }
}
