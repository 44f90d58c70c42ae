import type { RequestId } from '@log-message/reader/internal';

const LOW = 2 ** 29;

/** 32 bits of FNV-1a, stirred so that ids that count up are spread evenly. */
function hash(text: string, seed = 0x811c9dc5): number {
  let value = seed;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return (value ^ (value >>> 13)) >>> 0;
}

/** 24 bits, never 0. */
export function idHash(id: string): number {
  return hash(id) >>> 8 || 1;
}

const last = { process: '', start: 0, seed: 0x9e3779b9, id: '', key: 0 };

/** 53 bits that stand for a request. Their order is as good as random, so the lowest keys are a fair sample. `start` tells the runs of a process apart. */
export function requestKey({ id, process = '' }: RequestId, start = 0): number {
  if (process !== last.process || start !== last.start) {
    const seed = process ? hash(start ? `${process} ${start}` : process) : 0x9e3779b9;
    Object.assign(last, { process, start, seed });
  } else if (id === last.id) return last.key;
  last.id = id;
  return (last.key = idHash(id) * LOW + (hash(id, last.seed) >>> 3));
}

/** The hash of a key's id. */
export function idHashOf(key: number): number {
  return Math.floor(key / LOW);
}
