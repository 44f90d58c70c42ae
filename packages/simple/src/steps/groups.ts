import { processState, terminalLine } from '@log-message/base/internal';
import { isPrinted } from '../output.js';
import { write } from '../print.js';
import { onGitHubActions } from '../text/terminal.js';
import type { Step } from './running-step.js';

// GitHub's groups can't nest or overlap, so one step at a time has one.
const group = (): { of?: Step } => processState('group', () => ({}));

/** Starts a group of GitHub Actions, if that is where we run and none is open. */
export function openGroup(step: Step): boolean {
  if (!onGitHubActions() || group().of || !isPrinted('msg')) return false;
  group().of = step;
  write('msg', `::group::${terminalLine(step.path).replaceAll('%', '%25')}`);
  return true;
}

/** Ends the step's group, or with no step whichever is open. */
export function closeGroup(step: Step | undefined = group().of): void {
  if (!step || group().of !== step) return;
  group().of = undefined;
  write('msg', '::endgroup::');
}
