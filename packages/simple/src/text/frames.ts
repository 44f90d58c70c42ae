import { phrase } from '@log-message/base/internal';

const STEP_CONTEXT = /^at AsyncLocalStorage\.run \(node:/;
const OF_NODE = /[ (]node:|\(<anonymous>\)|\(index \d+\)/;
const STACK = /(?:\n +at .*)+/g;

let ownFolder: string | undefined;

/** Whether a frame is one that `step` adds. In a bundle our file is the user's too, so none of it counts. */
export function isOurFrame(frame: string): boolean {
  ownFolder ??=
    /[^\s(]*[\\/]simple[\\/](?:dist|src)[\\/]/.exec(String(new Error().stack).split('\n')[1] ?? '')?.[0] ??
    '';
  return STEP_CONTEXT.test(frame) || (ownFolder !== '' && frame.includes(ownFolder));
}

/** Shortens each stack that is in `shown`, as that of a retry is, and adds the others to it. */
export function withoutRepeatedStacks(text: string, shown: Set<string>): string {
  return text.replace(STACK, (stack) => {
    const frames = stack.slice(1).split('\n');
    // Node's own frames differ between a first try and one that follows a timer.
    const key = frames.filter((frame) => !OF_NODE.test(frame)).join('\n') || stack;
    if (shown.size < shown.add(key).size || frames.length === 1) return stack;
    return `\n${frames[0]} ${phrase('(same stack as above)')}`;
  });
}
