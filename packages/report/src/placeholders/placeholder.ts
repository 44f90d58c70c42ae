import { parseModifiers } from './modifiers.js';

/** Captures the path and the modifiers. */
export const PLACEHOLDER: RegExp = /\{\s*([\p{L}\d_$]+(?:\.[\p{L}\d_$]+)*)([\s%/][^{}]*)?\}/gu;

/** Whether the default formatter understands these braces. */
export function isPlaceholder(braces: string): boolean {
  const [match] = braces.matchAll(PLACEHOLDER);
  return match !== undefined && parseModifiers(match[2] ?? '') !== undefined;
}
