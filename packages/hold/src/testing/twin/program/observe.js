import { appendFileSync } from 'node:fs';
import { inspect } from 'node:util';

/** Notes what the program saw, at once, so that a crash loses none of it. The twins must see the same. */
export function observe(subject, label, value) {
  const text = inspect(value, { depth: 6, breakLength: Infinity }).replaceAll('\n', '\\n');
  appendFileSync(`${subject}.seen`, `${label}: ${text}\n`);
}
