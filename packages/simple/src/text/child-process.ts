import { phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { mask } from './masking.js';

/** The end of a program's output is where it says what went wrong. */
const MAX_OUTPUT = 2000;
/** zx has the child's stderr, the call site and the exit code only in its message. */
const ZX_ENDING = / {4}at (.*)\n {4}exit code: (\w+).*(?:\n {4}signal: (\w+))?(?:\n {4}details: ?\n([^]*))?$/;
/** What execa's short message already says. */
const EXECA_REPEATS = [
  'shortMessage',
  'originalMessage',
  'command',
  'escapedCommand',
  'failed',
  'signalDescription',
];

export interface ChildOutcome {
  /** Such as ` (exit code 2)`. */
  readonly ending: string;
  /** In place of a message that has the output in it. */
  readonly summary?: string;
  readonly stderr: string;
  /** The end of its stderr, or else of its stdout. */
  readonly lines: string[];
  readonly otherFields: Fields;
}

/** How a child ended, if these are the fields of an error from `exec`, `execSync`, execa or zx, or of `spawnSync`'s result. */
export function childOutcome(fields: Readonly<Fields>): ChildOutcome | undefined {
  const { message, shortMessage } = fields;
  if (typeof shortMessage === 'string' && 'escapedCommand' in fields)
    return execaOutcome(fields, shortMessage);
  const zx = typeof message === 'string' && 'stack' in fields ? ZX_ENDING.exec(message) : null;
  if (zx) return zxOutcome(fields, zx);
  const isChild =
    ('cmd' in fields && 'killed' in fields) ||
    ('stderr' in fields && ('signal' in fields || 'exitCode' in fields));
  return isChild ? outcomeOf(fields) : undefined;
}

function execaOutcome(fields: Readonly<Fields>, summary: string): ChildOutcome {
  const outcome = outcomeOf(fields);
  const telling = Object.entries(outcome.otherFields).filter(
    ([key, value]) =>
      !EXECA_REPEATS.includes(key) && value !== false && !(Array.isArray(value) && value.length === 0),
  );
  return { ...outcome, summary, ending: '', otherFields: Object.fromEntries(telling) };
}

function zxOutcome({ _dto, stdall, ...fields }: Readonly<Fields>, found: RegExpExecArray): ChildOutcome {
  const [, site, code, signal, stdout] = found;
  const stderr = found.input.slice(0, found.index);
  const outcome = outcomeOf({ stdout, ...fields, stderr, signal, exitCode: Number(code) });
  return { ...outcome, summary: phrase('Command failed at {site}', { site }) };
}

function outcomeOf(fields: Readonly<Fields>): ChildOutcome {
  const { stdout, stderr, output, stdio, pid, signal, ...otherFields } = fields as Fields;
  const key = ['exitCode', 'status', 'code'].find((name) => typeof fields[name] === 'number');
  if (key) delete otherFields[key];
  const ending = signal
    ? phrase('killed by {signal}', { signal })
    : key && phrase('exit code {code}', { code: fields[key] });
  const problems = textOf(stderr);
  const [name, text] = problems ? ['stderr', problems] : ['stdout', textOf(stdout)];
  const tail = text.length > MAX_OUTPUT ? `…${text.slice(-MAX_OUTPUT).toWellFormed()}` : text;
  const lines = tail ? tail.split(/\r?\n/).map((line) => `${name}: ${line}`) : [];
  return { ending: ending ? ` (${ending})` : '', stderr: problems, lines, otherFields };
}

/** Node ends the error's message with all of stderr, which is shown apart. */
export function withoutOutput(message: string, { stderr, summary }: ChildOutcome): string {
  if (summary !== undefined) return summary;
  const text = message.trimEnd();
  return stderr && text.endsWith(`\n${stderr}`) ? text.slice(0, -stderr.length).trimEnd() : text;
}

function textOf(output: unknown): string {
  const text = ArrayBuffer.isView(output) ? new TextDecoder().decode(output as Uint8Array) : output;
  // execa gives a list for its option `lines`.
  if (Array.isArray(text)) return textOf(text.filter((line) => typeof line === 'string').join('\n'));
  return typeof text === 'string' ? mask(text).trimEnd() : '';
}
