// All that the flag may change:
//
// 1. A written line gains `requestId` and `late`, unless the program set them itself.
// 2. A request or process that fails adds its debug lines and a summary, each at most once to a destination. No debug
//    line goes to a destination that is kept for warnings or errors. A summary is itself a warning or an error.
// 3. Code behind `isLevelEnabled('debug')` runs, and mixins, hooks, serializers, formats and getters see debug calls.
//    The same code sees a summary, as it does any line. So the tables observe none of this.
// 4. A debug call that the logger itself could not have written gives a warning.
import type { Plan } from './generate.js';
import type { Run } from './run.js';
import { ACTIONS } from './tables/actions.js';
import { ENDINGS } from './tables/endings.js';
import { OUTCOMES } from './tables/outcomes.js';

const PROCESS = 'the process';
const DEBUG = /"(level|heldLevel)":(20|"debug")|^debug: |^\[debug\] |^.*\bDEBUG\b/;
const SUMMARY = /Released the held messages|"reason":"/;
const UNWRITABLE =
  /could not be held: (.*proxy that has been revoked|Converting circular)|^\(Use `node --trace-warnings/;
const SCOPE_FIELDS = { late: 'true', requestId: '"req-\\d+"' };

export const isSummary = (line: string) => SUMMARY.test(line);

/** The request that a line names, or else the process. */
export const ownerOf = (line: string) => /req-\d+/.exec(line)?.[0] ?? PROCESS;

/** The owners that may add lines. A request also fails if the logger throws in it, as Nest's JSON does for a cycle. */
export function failuresIn({ requests, ending }: Plan, plain: Run): string[] {
  const got500 = plain.seen.responses.filter((line) => line.includes('status: 500')).map(ownerOf);
  const failed = requests.filter(
    ({ id, action, outcome }) => ACTIONS[action].fails || OUTCOMES[outcome].fails || got500.includes(id),
  );
  return [...failed.map(({ id }) => id), ...(ENDINGS[ending].fails ? [PROCESS] : [])];
}

export function mayBeAdded(line: string, destination: string, failures: string[]): boolean {
  if (destination === 'stderr' && UNWRITABLE.test(line)) return true;
  if (!failures.includes(ownerOf(line)) || /^(exceptions|rejections)$/.test(destination)) return false;
  return isSummary(line) || (DEBUG.test(line) && !/^(warn|error|stderr)$/.test(destination));
}

/** Works on the text, as parsing would hide a key that is written twice. A program's own id is never a bare `req-1`. */
export function withoutScopeFields(line: string): string {
  return Object.entries(SCOPE_FIELDS).reduce((rest, [key, value]) => {
    const field = `"${key}":${value}`;
    const isTwice = rest.split(`"${key}":`).length > 2;
    return isTwice ? rest : rest.replace(new RegExp(`,${field}|${field},| \\{${field}\\}$`), '');
  }, line);
}
