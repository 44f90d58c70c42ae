/** V8 makes a shorter piece as a copy, and a longer one as a view of the whole. */
const SLICED_FROM = 13;

/** The same text, as a string that does not keep alive a longer one from which it was cut. */
export function unsliced(text: string): string {
  return text.length < SLICED_FROM ? text : ` ${text}`.slice(1);
}

export function cutText(text: string, maxLength: number = 2000): string {
  if (text.length <= maxLength) return text;
  // Half of a URL's password could no longer be told from a port, and so would not be masked.
  const kept = text.slice(0, maxLength).replace(/(?<=:\/\/)[^\s/@]{1,400}$/, '');
  return unsliced(`${kept.toWellFormed()}… ${text.length - kept.length} more characters`);
}
