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

function quoted(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  if (!/[\x00-\x1f\x7f-\x9f]/.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  // A control character could end the paste, and have the terminal run the rest.
  const escape = (found: string): string =>
    [...Buffer.from(found)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
  return `$'${word.replace(/[\x00-\x1f\x7f-\x9f'\\]/g, escape)}'`;
}
