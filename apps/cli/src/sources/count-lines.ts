import { readSync } from 'node:fs';

const [LF, CR] = [10, 13];

/** How many lines end in a file's first `length` bytes. */
export function countLines(descriptor: number, length: number): number {
  const buffer = Buffer.allocUnsafe(1024 * 1024);
  let count = 0;
  for (let position = 0; position < length;) {
    // One byte more, to see what follows a CR at the end.
    const read = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
    const chunk = read.subarray(0, Math.min(buffer.length - 1, length - position));
    if (chunk.length === 0) break;
    for (let at = chunk.indexOf(LF); at >= 0; at = chunk.indexOf(LF, at + 1)) count++;
    for (let at = chunk.indexOf(CR); at >= 0; at = chunk.indexOf(CR, at + 1))
      if (read[at + 1] !== LF) count++;
    position += chunk.length;
  }
  return count;
}
