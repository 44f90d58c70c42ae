import { optionError } from '@log-message/base/internal';
import type { Context } from './context-rules.js';

const PAIR = /([^\s,=]+)\s*=\s*([^\s,=]+)/g;

/** Reads `'gender=male, style=formal'`, passing over what is no pair. */
export function toContext(given: Context | string | undefined): Context | undefined {
  if (typeof given !== 'string') return given;
  return Object.fromEntries([...given.matchAll(PAIR)].map(([, tag, value]) => [tag, value]));
}

/** As `toContext`, but refuses a text with anything else in it. */
export function checkedContext(given: Context | string): Context | undefined {
  if (typeof given === 'string' && /[^\s,]/.test(given.replace(PAIR, '')))
    throw optionError('context', "{ [tag]: value } | 'tag=value, tag=value'");
  return toContext(given);
}
