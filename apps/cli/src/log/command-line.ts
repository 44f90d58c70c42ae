import { textAt, type ReadItem, type RequestId } from '@log-message/reader/internal';

/** A command line for a POSIX shell. Flags are named as commander gives them, so `minLevel` is `--min-level`. */
export function queryCommand(sources: readonly string[], flags: object): string {
  // A file's name must not be taken for a flag.
  const words = sources.map((name) => (/^-./.test(name) ? `./${name}` : name));
  for (const [key, given] of Object.entries(flags)) {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    for (const value of [given].flat() as unknown[]) {
      if (value === true) words.push(flag);
      else if (typeof value === 'string') words.push(flag, value);
    }
  }
  return `logmsg query ${words.map(quoted).join(' ')}`;
}

/** The values of `--field` that pick this item's request. */
export function requestFields(item: ReadItem, { path, id, process }: RequestId): string[] {
  const own = process && ['pid', 'container'].find((key) => textAt(item, key) !== undefined);
  return [`${path}=${id}`, ...(own ? [`${own}=${textAt(item, own)}`] : [])];
}

/** The `--field` that tells a counted id from its like on another host, where the pid may be the same. */
export function hostFields(item: ReadItem, { process }: RequestId): string[] {
  // A field named `host` may be the request's header, so the value must be that of the process.
  const key = ['hostname', 'pod', 'container', 'host'].find((each) =>
    process?.startsWith(`${textAt(item, each) ?? ''}:`),
  );
  return key ? [`${key}=${textAt(item, key)}`] : [];
}

function quoted(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (!/[\x00-\x1f\x7f-\x9f]/.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  // A control character could end the paste, and have the terminal run the rest.
  const escape = (found: string): string =>
    [...Buffer.from(found)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
  return `$'${word.replace(/[\x00-\x1f\x7f-\x9f'\\]/g, escape)}'`;
}
