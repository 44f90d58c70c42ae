const FIRST_WORDS = 26;
const LAST_WORDS = 14;
const MAX_LENGTH = 400;
const MAX_READ = 4000;
const FRAME = /^\s+(?:at |File ")/;
/** Few enough words with one space between them, as most messages are. */
const PLAIN = new RegExp(`^\\S+(?: \\S+){0,${FIRST_WORDS + LAST_WORDS - 1}}$`);

/** A message on one short line, with the part that tells what went wrong. */
export function gistOf(message: string): string {
  if (message.length <= MAX_LENGTH && PLAIN.test(message)) return message;
  const lines = message.slice(0, MAX_READ).trim().split('\n');
  const stack = lines.findIndex((line) => FRAME.test(line));
  const words = tellingLines(stack < 0 ? lines : lines.slice(0, stack))
    .join(' ')
    .trim()
    .split(/\s+/);
  // A driver puts the reason after the query. The cut counts words, so that a longer value doesn't move it.
  if (words.length > FIRST_WORDS + LAST_WORDS)
    words.splice(FIRST_WORDS, words.length - FIRST_WORDS - LAST_WORDS, '…');
  return words.join(' ').slice(0, MAX_LENGTH);
}

/** A first line that ends with a colon or an open bracket only announces the rest. */
function tellingLines(lines: string[]): string[] {
  const [first, last] = [lines[0]!.trim(), lines.at(-1)!.trim()];
  if (lines.length === 1 || !/[:[{(]$/.test(first)) return [first];
  return first.endsWith(':') && /[A-Za-z]/.test(last) ? [first, last] : lines;
}
