import { Walk } from './walk.js';

export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** What JSON can hold of a value. Never throws. */
export function toJsonValue(value: unknown): JsonValue | undefined {
  const walk = new Walk('json', false);
  const json = walk.copy(value, 0);
  return (walk.gaveUp ? new Walk('json', true).copy(value, 0) : json) as JsonValue | undefined;
}
