import { phrase } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';

/** The end of a program's output is where it says what went wrong. */
const MAX_OUTPUT = 2000;

export interface ChildOutcome {
  /** Such as ` (exit code 2)`. */
  readonly ending: string;
  readonly stderr: string;
  /** The end of its stderr, or else of its stdout. */
  readonly lines: string[];
  readonly otherFields: Fields;
}

/** How a child ended, if these are the fields of an error from `exec`, `execSync` or execa, or of `spawnSync`'s result. */
export function childOutcome(fields: Readonly<Fields>): ChildOutcome | undefined {
  if (!(
    ('cmd' in fields && 'killed' in fields) ||
    ('stderr' in fields && ('signal' in fields || 'exitCode' in fields))
  ))
    return undefined;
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
export function withoutOutput(message: string, { stderr }: ChildOutcome): string {
  const text = message.trimEnd();
  return stderr && text.endsWith(`\n${stderr}`) ? text.slice(0, -stderr.length).trimEnd() : text;
}

function textOf(output: unknown): string {
  if (ArrayBuffer.isView(output)) return new TextDecoder().decode(output as Uint8Array).trimEnd();
  return typeof output === 'string' ? output.trimEnd() : '';
}
