import { MASK } from '../secrets/mask.js';
import type { SecretText } from '../secrets/secret-text.js';
import type { Fields } from '../target.js';
import { fieldsOfError } from './error-fields.js';
import { SLOT_BYTES } from './kept-size.js';
import { CUSTOM_JSON, ERROR, INSTANCE, kindOf, LIVE, MAP, PARAMETERS, PLAIN, type Kind } from './kinds.js';
import { isObject, isPlainRecord, ownFields } from './own-fields.js';
import type { Paths } from './paths.js';
import { Redaction } from './redaction.js';
import { Walk } from './walk.js';

export interface KeepOptions {
  readonly redact?: Paths;
  readonly secrets?: SecretText;
  readonly snapshot?: boolean;
}

/** A message's data and error as they are held, and what they count towards `maxBytes`. */
export interface Kept {
  readonly data: Fields | undefined;
  readonly error: unknown;
  readonly size: number;
}

const HAVE_FIELDS: readonly Kind[] = [PLAIN, INSTANCE, CUSTOM_JSON, ERROR, MAP, PARAMETERS];
const ERROR_NAMES = ['err', 'error'];

/** Never throws, and never changes what it is given. */
export function keep(data: object | undefined, error: unknown, options: KeepOptions): Kept {
  const { redact, secrets, snapshot } = options;
  const root = data === undefined || isPlainRecord(data) ? data : withFields(data);
  let redaction: Redaction | undefined;
  if (redact) {
    redaction = new Redaction();
    if (root) redaction.search(root, redact);
    for (const name of error === undefined ? [] : ERROR_NAMES) {
      const below = redact.below(name);
      if (below === true) error = MASK;
      else if (below && isObject(error)) redaction.search(error, below);
    }
  }
  const opened = redaction?.found ? redaction.opened : undefined;
  for (let careful = opened !== undefined || secrets !== undefined; ; careful = true) {
    const walk = new Walk(snapshot ? 'snapshot' : 'share', careful, opened, secrets);
    const copy = root && walk.copy(root, 0);
    const keptError = error === undefined ? undefined : walk.whole(error);
    if (walk.gaveUp) continue;
    const fields = root === undefined || isPlainRecord(copy) ? copy : { value: copy };
    return { data: fields as Fields | undefined, error: keptError, size: walk.size };
  }
}

/** `keep` for what is known to be a plain record. It skips some tests, being on the path of every message. */
export function keepRecord(record: Fields, options: KeepOptions): Kept {
  try {
    if (!options.redact && !options.secrets && record.toJSON === undefined) {
      const data = options.snapshot ? ownFields(record) : { ...record };
      const size = flatSize(data);
      if (size >= 0) return { data, error: undefined, size };
      const walk = new Walk(options.snapshot ? 'snapshot' : 'share', false);
      walk.deepen(data, 0);
      if (!walk.gaveUp) return { data, error: undefined, size: walk.size };
    }
  } catch {
    // The full walk notes what it threw.
  }
  return keep(record, undefined, options);
}

/** The size of fields that need no walk, as most do not; or else -1. */
function flatSize(fields: Fields): number {
  let size = 0;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value === 'object' || typeof value === 'function') return -1;
    size += key.length + (typeof value === 'string' ? value.length : SLOT_BYTES);
  }
  return size;
}

/** A copy of an object's fields, with nothing masked. */
export function copyData(source: object): Fields {
  return keep(source, undefined, {}).data!;
}

function withFields(data: object): object {
  try {
    if (Array.isArray(data)) return ownFields(data);
    if (HAVE_FIELDS.includes(kindOf(data))) return data;
  } catch {
    // The walk notes what it threw.
  }
  return { value: data };
}

/** For a logger that would print all that an error or a socket holds: what they show. Other values stay as they are. */
export function withoutInternals(value: unknown): unknown {
  if (!isObject(value) || isPlainRecord(value)) return value;
  const kind = kindOf(value);
  const leadsFurther =
    kind === ERROR && ('toJSON' in value || Object.values(fieldsOfError(value)).some(isObject));
  return kind === LIVE || leadsFurther ? keep(undefined, value, { snapshot: true }).error : value;
}
