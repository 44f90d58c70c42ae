/**
 * How sure a name makes us that its value is a secret. A `header` has a value of several words. A `doubtful` name, such
 * as `pass`, also has everyday uses.
 */
export type Secrecy = 'header' | 'sure' | 'doubtful' | undefined;

const KEYS =
  'api|access|secret|private|account|signing|encryption|master|license|subscription|client|app|auth|shared|session';
const HEADER = /(?:authorization|cookies?)$/;
const SURE = new RegExp(
  `(?:pass(?:word|wd|phrase)s?|secrets?|token|credentials?|sess(?:ion)?id|connectsid|(?:${KEYS})keys?)(?:confirm|confirmation|hash|base|\\d\\d?)?$`,
);
const DOUBTFUL = /(?:^|[^a-z])(?:pass|pwd|auth|sig|signature|jwt)$/;
/** In capitals, as a variable of the environment, a key is a service's, unless it is one to look something up by. */
const KEY_VARIABLE = /^(?!ERR?_)[A-Z\d_]*[A-Z\d]_KEYS?(?:_?\d\d?)?$/;
const PLAIN_KEY = new RegExp(
  '(?:^|_)(?:PRIMARY|FOREIGN|UNIQUE|PARTITION|SORT|RANGE|HASH|SHARD|INDEX|ROW|GROUP|LOOKUP|CACHE|REDIS|STORAGE|OBJECT|S3|' +
    'LOCK|QUEUE|STREAM|ROUTING|IDEMPOTENCY|DEDUP|CONFIG|MESSAGE|PROJECT|PUBLIC|PUBLISHABLE|SITE|DUPLICATE|INVALID|MISSING)_KEY',
);
/** A name is judged by its end. */
export const LONGEST_NAME = 48;

/** Finds in a text the last word of each name that `secrecyOf` may accept. */
export const NAME_ENDING =
  '(?:pass(?:words?|wd|phrase)?|secrets?|token|credentials?|keys?|authorization|cookies?|pwd|auth|sig(?:nature)?|jwt|' +
  'sess(?:ion)?[_-]?id|connect\\.sid)' +
  '(?:[_-]?(?:confirm(?:ation)?|hash|base|\\d\\d?))?';
const HAS_ENDING = new RegExp(`${NAME_ENDING}$`, 'i');

export function secrecyOf(name: string): Secrecy {
  const end = name.slice(-LONGEST_NAME);
  if (!HAS_ENDING.test(end)) return undefined;
  const letters = end.toLowerCase().replace(/[^a-z\d]/g, '');
  if (HEADER.test(letters)) return 'header';
  if (SURE.test(letters)) return 'sure';
  if (KEY_VARIABLE.test(end) && !PLAIN_KEY.test(end)) return 'sure';
  return DOUBTFUL.test(end.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase()) ? 'doubtful' : undefined;
}

/** Values that give nothing away under any name. The last three are those of fetch's `credentials`. */
const HARMLESS = /^(?:|null|undefined|true|false|include|omit|same-origin)$/;

export function isHarmless(name: string, value: string): boolean {
  // The shell's working directory.
  return HARMLESS.test(value) || (name === 'PWD' && value.startsWith('/'));
}

/** Whether the whole of a field is to be masked, going by its name. */
export function isSecretField(name: string, value: unknown): boolean {
  if (value === undefined || value === null || typeof value === 'boolean') return false;
  const secrecy = secrecyOf(name);
  if (!secrecy) return false;
  return typeof value === 'string' ? !isHarmless(name, value) : secrecy !== 'doubtful';
}

/** The keys of a record such as `{ name: 'DB_PASSWORD', value }`, also as AWS spells them. */
const NAME_KEYS = ['name', 'key', 'Name', 'Key', 'ParameterKey'];
const VALUE_KEYS = ['value', 'Value', 'ParameterValue'];

/** Whether the whole of a record's field is to be masked, going by its own name or by one that stands beside it. */
export function isSecretIn(record: Readonly<Record<string, unknown>>, key: string): boolean {
  const value = record[key];
  if (!VALUE_KEYS.includes(key)) return isSecretField(key, value);
  return NAME_KEYS.map((each) => record[each]).some(
    (name) => typeof name === 'string' && isSecretField(name, value),
  );
}

/** Whether the next element of a list is a secret, as in `rawHeaders` or a command's arguments. */
export function announcesSecret(element: unknown): boolean {
  if (typeof element !== 'string' || !/^[\w-]{1,48}$/.test(element)) return false;
  const secrecy = secrecyOf(element);
  return secrecy === 'header' || (secrecy === 'sure' && /^(?:--|x-)/i.test(element));
}
