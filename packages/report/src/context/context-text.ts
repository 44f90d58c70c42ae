import { optionError } from '@log-message/base/internal';
import type { Context } from './context-rules.js';

const PAIR = /([^\s,=]+)\s*=\s*([^\s,=]+)/g;

/** An object, a text such as `'gender=male, style=formal'`, or tags and values in turn. */
type GivenContext = Context | string | readonly unknown[];

/** It passes over what is no pair. */
export function toContext(given: GivenContext | undefined): Context | undefined {
  if (Array.isArray(given)) return fromPairs(given);
  if (typeof given !== 'string') return given as Context | undefined;
  return Object.fromEntries([...given.matchAll(PAIR)].map(([, tag, value]) => [tag, value]));
}

/** As `toContext`, for the arguments of a call, but it refuses anything that is no pair. */
export function checkedContext(...args: readonly unknown[]): Context | undefined {
  const given = args.length > 1 && typeof args[0] === 'string' && !args[0].includes('=') ? args : args[0];
  const isSound = Array.isArray(given)
    ? given.length % 2 === 0 &&
      given.every((each, at) => at % 2 === 1 || (typeof each === 'string' && !each.includes('=')))
    : typeof given !== 'string' || !/[^\s,]/.test(given.replace(PAIR, ''));
  if (!isSound)
    throw optionError('context', "{ [tag]: value } | 'tag=value, tag=value' | [tag, value, tag, value]");
  return toContext(given as GivenContext);
}

function fromPairs(list: readonly unknown[]): Context {
  return Object.fromEntries(list.flatMap((tag, at) => (at % 2 === 0 ? [[tag, list[at + 1]]] : [])));
}
