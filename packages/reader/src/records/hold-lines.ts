// What `hold` writes through a logger that has only text.
import type { Fields } from '@log-message/item';
import { isRecord, reviveError } from '../from-item.js';
import type { LogRecord } from './log-record.js';

const NOTICE =
  /^(?:Released the held messages: |\d+ earlier messages were dropped|The held messages of \d+ failures|Still running after \d+ ms)/;

/** A summary, or a notice of what was dropped or withheld. */
export function isNotice(message: string | undefined): boolean {
  return message !== undefined && NOTICE.test(message);
}

/** Whether `hold` wrote the line, and not the program. */
export function isHoldLine({ message, data }: LogRecord): boolean {
  return isRecord(data?.io) || isNotice(message);
}

/** Whether a line is part of the heading that a summary's `err` gave. A stack may have another name for the error. */
export function repeatsError({ error, message: summary }: LogRecord, text: string): boolean {
  if (typeof error !== 'string' || !isNotice(summary)) return false;
  const message = text.replace(/^[\w$ [\]]{1,100}: /, '');
  return error.split('\n').some((line) => line.endsWith(message) || line === `${message}: `);
}

/** A summary's `err` has no stack, as that is printed below it. */
export function withStack(err: unknown, below: string): unknown {
  if (err instanceof Error) return err;
  const fields: Fields | undefined = isRecord(err)
    ? err
    : /^(?<name>[\w$]+): (?<message>.*)$/s.exec(String(err))?.groups;
  if (typeof fields?.message !== 'string') return err;
  const heading = `${String(fields.name ?? 'Error')}: ${fields.message}`;
  const hasHeading = !/^\s+at |^$/.test(below);
  const stack = hasHeading ? withoutIndent(below) : `${heading}\n${below}`.trimEnd();
  return reviveError({ ...fields, stack });
}

function withoutIndent(text: string): string {
  return text.startsWith('  ') ? text.replace(/^ {2}/gm, '') : text;
}
