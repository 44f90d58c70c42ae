import { describeValue, setOwn } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { isRoutine, type ReadItem } from '@log-message/reader/internal';

export interface FieldChoice {
  hide?: string[];
  only?: string[];
}

const MAX_CAUSES = 10;

/** The fields for people to read, with the error in a few words. */
export function shownFields(item: ReadItem, choice: FieldChoice = {}): Fields {
  if (item.data === undefined && item.error === undefined) return {};
  const json = item.toJSON();
  const fields: Fields = json.data ?? {};
  const { repeated = [], shown } = item.reading;
  if (!choice.only)
    for (const key of [...Object.keys(fields).filter((each) => isRoutine(each, fields)), ...repeated])
      delete fields[key];
  if (!(item.error instanceof Error)) {
    if (item.error !== undefined && item.error !== fields.error) fields.err = json.error;
  } else if (
    !shown?.includes(String(item.error.stack)) &&
    !choice.only?.some((path) => path.startsWith('err.'))
  ) {
    fields.err = causesOf(item.error).map(describeError).join(', caused by: ');
  }
  return chosenFields(fields, choice);
}

/** The error, then each of its causes. */
export function causesOf(error: unknown): unknown[] {
  const chain = [error];
  for (let cause; chain.length <= MAX_CAUSES && (cause = (chain.at(-1) as Error | undefined)?.cause) != null;)
    chain.push(cause);
  return chain;
}

function describeError(error: unknown): string {
  const { message, code } = Object(error) as Fields;
  if (typeof error === 'object' && typeof message !== 'string') return JSON.stringify(error);
  const text = describeValue(error);
  return (typeof code === 'string' && !text.includes(code)) || typeof code === 'number'
    ? `${text} (${code})`
    : text;
}

export function chosenFields(fields: Fields, { hide, only }: FieldChoice): Fields {
  const kept = only ? prune(fields, only, true) : fields;
  return hide ? prune(kept, hide, false) : kept;
}

/** A copy with only these paths, or without them. */
function prune(fields: Fields, paths: readonly string[], keep: boolean): Fields {
  const result: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    const isNamed = paths.some((path) => key === path || key.startsWith(`${path}.`));
    const inner = paths
      .filter((path) => path.startsWith(`${key}.`))
      .map((path) => path.slice(key.length + 1));
    if (isNamed || inner.length === 0 || typeof value !== 'object' || value === null) {
      if (isNamed === keep) setOwn(result, key, value);
      continue;
    }
    const within = (each: unknown): unknown =>
      typeof each === 'object' && each !== null ? prune(each as Fields, inner, keep) : each;
    // A path goes on in each member of a list.
    const left = (Array.isArray(value) ? value.map(within) : within(value)) as object;
    if (!keep || Object.keys(left).length > 0) setOwn(result, key, left);
  }
  return result;
}
