import { phrase, terminalLine } from '@log-message/base/internal';
import type { Item } from '@log-message/core';
import type { Failure } from '@log-message/core/internal';
import { cutText, keep } from '@log-message/item/internal';
import { stepOf, type Step } from '../steps/running-step.js';
import { errorSummary } from '../text/error-lines.js';
import { currentSecrets, mask } from '../text/masking.js';
import { label } from '../text/terminal.js';

const MAX_REASON = 200;
const MAX_COMMAND = 500;
const MAX_STEPS = 5;

/** The one line that says why the dump is there, where the script was, and how it was run. */
export function heading(failure: Failure, items: readonly Item[], coloured: boolean): string {
  const steps = [...new Set(items.map(stepOf))].filter((step) => step !== undefined);
  const latest = [...new Map(steps.map((step) => [step.path, step]))].map(([, step]) => step);
  // A failure that a later try or the step around it made good is not why the script ended.
  const failed = names(latest.filter((step) => wentWrong(step) && (!step.outer || !wentWell(step.outer))));
  const running = names(steps.filter((step) => step.state === 'running'));
  const text = [
    reason(failure),
    ...(failed ? [phrase('Failed: {steps}.', { steps: failed })] : []),
    ...(running ? [phrase('Still running: {steps}.', { steps: running })] : []),
    phrase('Run on {runtime} as: {command}', howRun()),
  ].join(' ');
  return `${label('DUMP', 'error', coloured)} [${new Date().toISOString()}] ${terminalLine(text)}`;
}

const wentWrong = (step: Step): boolean => step.state !== 'running' && !wentWell(step);
const wentWell = (step: Step): boolean => step.state === 'succeeded' && !step.errors;

/** Only the innermost steps, whose paths name those around them. */
function names(steps: readonly Step[]): string {
  const outer = new Set(steps.map((step) => step.outer));
  const paths = steps.filter((step) => !outer.has(step)).map((step) => cutText(mask(step.path), MAX_REASON));
  const count = paths.length - MAX_STEPS;
  return [...paths.slice(-MAX_STEPS), ...(count > 0 ? [phrase('{count} more', { count })] : [])].join(', ');
}

function reason(failure: Failure): string {
  if (failure.by === 'signal') return phrase('The script got {signal}. Its history follows.', failure);
  if (failure.by === 'code')
    return phrase('The script ended with exit code {code}. Its history follows.', failure);
  const cause = cutText(mask(errorSummary(failure.error)).split('\n')[0]!, MAX_REASON);
  return phrase('The script ended on an uncaught error ({cause}). Its history follows.', { cause });
}

function howRun(): { runtime: string; command: string } {
  const { Deno } = globalThis as { Deno?: { args: string[]; version: { deno: string } } };
  // Deno's `process.argv` asks for a permission.
  const [name, version, args] = Deno
    ? ['Deno', Deno.version.deno, Deno.args]
    : [
        process.versions.bun ? 'Bun' : 'Node',
        process.versions.bun ?? process.versions.node,
        process.argv.slice(1),
      ];
  // Quoted and as a list, so that a password with spaces in it is masked whole.
  const words = args.map((arg) =>
    /^\S+$/.test(arg)
      ? arg
      : arg.replace(/^(--?[\w-]+=|\w+=)?([^]*)$/, (_, flag = '', value) => flag + JSON.stringify(value)),
  );
  const quoted = keep({ words }, undefined, { secrets: currentSecrets() }).data!.words as string[];
  const command = cutText(mask([name.toLowerCase(), ...quoted].join(' ')), MAX_COMMAND);
  return { runtime: `${name} ${version}`, command };
}
