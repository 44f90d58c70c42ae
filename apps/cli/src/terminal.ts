import { blockingStream, escapeControls, standardError } from '@log-message/base/internal';
import { isatty } from 'node:tty';

const COLOURS = { red: 31, green: 32, yellow: 33, cyan: 36, dim: 2, bold: 1 } as const;
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;

export type Colour = keyof typeof COLOURS;

const coloured = isatty(1) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
const output = blockingStream(1, (error) => {
  throw error;
});
const showsProgress = isatty(2);
let progressAt = performance.now() + PROGRESS_AFTER_MS;
let progressShown = false;

export function paint(colour: Colour | undefined, text: string): string {
  return coloured && colour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Writes to stdout. When the reader has gone, as after `| head`, the command ends quietly. */
export function print(text: string): void {
  if (text === '') return;
  clearProgress();
  if (!output.write(text)) process.exit(0);
}

/** JSON that is safe on a terminal: it also escapes the control characters that `JSON.stringify` leaves. */
export function safeJson(json: string): string {
  return json.replace(
    /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes one line to stderr. */
export function complain(text: string): void {
  clearProgress();
  standardError.write(`logmsg: ${escapeControls(text.trim().replaceAll('\n', ' '))}\n`);
}

/** Shows how far a long job has come, if stderr is a terminal. */
export function showProgress(name: string, fraction: number): void {
  if (!showsProgress || performance.now() < progressAt) return;
  progressAt = performance.now() + PROGRESS_EVERY_MS;
  progressShown = true;
  standardError.write(`\r\x1b[K${Math.floor(fraction * 100)}% of ${escapeControls(name).slice(-60)}`);
}

export function clearProgress(): void {
  if (progressShown) standardError.write('\r\x1b[K');
  progressShown = false;
}
