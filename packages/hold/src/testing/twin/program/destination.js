import { appendFileSync } from 'node:fs';
import { Writable } from 'node:stream';

/** Writes a line of a log. A log named `warn` or `error` is one that is kept for those levels. */
export function writeLine(name, line) {
  appendFileSync(`${name}.log`, `${String(line).trimEnd()}\n`);
}

/** A synchronous stream to that log. */
export function destination(name) {
  return new Writable({
    write(line, _, done) {
      writeLine(name, line);
      done();
    },
  });
}
