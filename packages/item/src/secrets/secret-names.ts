/**
 * How sure a name makes us that its value is a secret. A `header` has a value of several words. A `doubtful` name, such
 * as `pass`, also has everyday uses.
 */
export type Secrecy = 'header' | 'sure' | 'doubtful' | undefined;

const KEYS =
  'api|access|secret|private|account|signing|encryption|master|license|subscription|client|app|auth|shared';
const HEADER = /(?:authorization|cookies?)$/;
const SURE = new RegExp(
  `(?:pass(?:word|wd|phrase)s?|secrets?|token|credentials?|(?:${KEYS})keys?)(?:confirm|confirmation|hash|base|\\d\\d?)?$`,
);
const DOUBTFUL = /(?:^|[^a-z])(?:pass|pwd|auth|sig|signature|jwt)$/;
/** A name is judged by its end. */
export const LONGEST_NAME = 48;

/** Finds in a text the last word of each name that `secrecyOf` may accept. */
export const NAME_ENDING =
  '(?:pass(?:words?|wd|phrase)?|secrets?|token|credentials?|keys?|authorization|cookies?|pwd|auth|sig(?:nature)?|jwt)' +
  '(?:[_-]?(?:confirm(?:ation)?|hash|base|\\d\\d?))?';
const HAS_ENDING = new RegExp(`${NAME_ENDING}$`, 'i');

export function secrecyOf(name: string): Secrecy {
  const end = name.slice(-LONGEST_NAME);
  if (!HAS_ENDING.test(end)) return undefined;
  const letters = end.toLowerCase().replace(/[^a-z\d]/g, '');
  if (HEADER.test(letters)) return 'header';
  if (SURE.test(letters)) return 'sure';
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

/** Whether the next element of a list is a secret, as in `rawHeaders` or a command's arguments. */
export function announcesSecret(element: unknown): boolean {
  if (typeof element !== 'string' || !/^[\w-]{1,48}$/.test(element)) return false;
  const secrecy = secrecyOf(element);
  return secrecy === 'header' || (secrecy === 'sure' && /^(?:--|x-)/i.test(element));
}
