import { copyData, toJsonValue } from '@log-message/item/internal';
import { stripTags } from '../context/context-rules.js';
import { storedMessage, type MessageSource, type Values } from '../message-source.js';
import { parseModifiers, type Modifier } from './modifiers.js';
import { PLACEHOLDER } from './placeholder.js';

/** Gives the text of a message that is a value of another. */
type ShowNested = (source: MessageSource, values: Values) => string;

/** Fills `{name}`, `{a.b}` and `{size BYTES}`. What is unknown is left as it is, and a value is never expanded again. */
export function fillPlaceholders(text: string, values: Values, showNested: ShowNested): string {
  const separator = typeof values._join === 'string' ? values._join : ', ';
  return text.replace(PLACEHOLDER, (whole, path: string, rest: string | undefined) => {
    const modifiers = parseModifiers(rest ?? '');
    if (!modifiers) return whole;
    const value = valueAt(values, path);
    const firstDefault = modifiers.findIndex((each) => each.isDefault);
    if ((value ?? '') === '' && firstDefault >= 0)
      return modify([''], modifiers.slice(firstDefault), separator);
    if (value === undefined) return whole;
    const texts = membersOf(value).map((each) => textOf(each, showNested));
    // An empty list is a value, and so takes no default.
    return modify(
      texts,
      modifiers.filter((each) => !each.isDefault),
      separator,
    );
  });
}

function modify(texts: string[], modifiers: Modifier[], separator: string): string {
  return modifiers
    .reduce(
      (before, { apply, takesList }) => (takesList ? [before.join(separator)] : before).map(apply),
      texts,
    )
    .join(separator);
}

function membersOf(value: unknown): unknown[] {
  const json = typeof value === 'object' && value !== null && Symbol.iterator in value && toJsonValue(value);
  return Array.isArray(json) ? json : [value];
}

function valueAt(values: Values, path: string): unknown {
  return Object.hasOwn(values, path) ? values[path] : path.split('.').reduce(member, values);
}

/** A copy of the values for storing. A path that JSON would lose, such as `url.host`, gets a key of its own. */
export function storedValues(text: string, values: Values): Record<string, unknown> {
  const stored = copyData(values);
  let json: Values | undefined;
  for (const [, path = ''] of stripTags(text).text.matchAll(PLACEHOLDER)) {
    if (!path.includes('.')) continue;
    try {
      const value = valueAt(stored, path);
      if (value !== undefined && valueAt((json ??= toJsonValue(stored) as Values), path) === undefined)
        stored[path] = value;
    } catch {
      // A getter that throws has no value to keep.
    }
  }
  return stored;
}

/** A translation may name data, but not what every object inherits. */
function member(holder: unknown, key: string): unknown {
  if (holder === null || holder === undefined || (key in Object.prototype && !Object.hasOwn(holder, key)))
    return undefined;
  const value = (holder as Record<string, unknown>)[key];
  return typeof value === 'function' ? undefined : value;
}

/** Spells a value as its JSON form would be spelled, so that a message reads the same after a journal. */
function textOf(value: unknown, showNested: ShowNested): string {
  if (typeof value !== 'object' || value === null) return String(value);
  const nested = storedMessage(value);
  if (nested) return showNested(...nested);
  const json = toJsonValue(value);
  if (typeof json !== 'object' || json === null) return String(json);
  if (Array.isArray(json)) return json.map((each) => textOf(each, showNested)).join(', ');
  return typeof json.stack === 'string' ? String(json.message) : JSON.stringify(json);
}
