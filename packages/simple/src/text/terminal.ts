import { nodeModule, standardError, standardOutput, terminalLine } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';

/** By rank: faint, faint, cyan, yellow, red, red. */
const COLOURS = ['2', '2', '36', '33', '31', '31'];

/** Undefined also where the runtime refuses to tell, as Deno may. */
export function environment(name: string): string | undefined {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(wanted: object): { state: string } } } };
  if (Deno && Deno.permissions.querySync({ name: 'env', variable: name }).state !== 'granted')
    return undefined;
  return globalThis.process?.env?.[name];
}

export function onGitHubActions(): boolean {
  return environment('GITHUB_ACTIONS') === 'true';
}

export function takesColour(stream: object): boolean {
  if (environment('NO_COLOR') || environment('TERM') === 'dumb') return false;
  const descriptor = stream === standardOutput ? 1 : stream === standardError ? 2 : undefined;
  return (
    (descriptor ? nodeModule('node:tty')?.isatty(descriptor) : (stream as { isTTY?: unknown }).isTTY) === true
  );
}

/** `[TAG]`, in the colour of the level if asked. */
export function label(tag: string, level: string, coloured: boolean): string {
  const text = `[${terminalLine(tag)}]`;
  return coloured ? `\x1b[${COLOURS[levelRank(level)]}m${text}\x1b[0m` : text;
}

/** GitHub's runner obeys commands in a script's output, also indented ones. */
export function withoutCommands(text: string): string {
  return onGitHubActions() ? text.replace(/^([^\S\n]*)::/gm, '$1\\::').replaceAll('##[', '##\\[') : text;
}
