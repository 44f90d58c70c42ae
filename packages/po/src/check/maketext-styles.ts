import { malformedAt, type Placeholders, type Style } from './style.js';

const BUILT_IN = new Set(['', '*', '#', 'quant', 'numf', 'numerate', 'sprintf', 'tense']);
export const BRACKET_ARGUMENT = /(?<!~)[[,] ?_(?:-?\d+|\*) ?[\],]/;

/** A function of the program's own is known only by its use in the id. */
function found(numbers: readonly string[], functions: readonly string[]): Placeholders {
  return {
    names: numbers.map((number) => `#${number}`),
    optional: functions.filter((name) => !BUILT_IN.has(name)).map((name) => `[${name}]`),
  };
}

/** `%1` and `%quant(%1,file)`. With two digits it is more likely a Turkish percentage or an escape. */
export const percents: Style = (text) =>
  found(
    Array.from(text.matchAll(/%%|%([1-9])(?![\d$])/g)).flatMap(([, number]) => number ?? []),
    Array.from(text.matchAll(/%(\w+)\(%\d/g), ([, name]) => name!),
  );

/** `[_1]` and `[quant,_1,file]`. As in `expandMaketext`, a text may be spelled with `%1` instead. */
export const brackets: Style = (text) => {
  if (!BRACKET_ARGUMENT.test(text) && /%[1-9](?!\d)/.test(text)) return percents(text);
  const numbers: string[] = [];
  const functions: string[] = [];
  for (const { 0: whole, 1: group, index } of text.matchAll(/~.|\[((?:~.|[^[\]~])*)\]|[[\]]/gs)) {
    if (whole.length === 1) return malformedAt(text, index);
    for (const [at, part] of (group?.replace(/~./gs, '~').split(',') ?? []).entries()) {
      const number = /^_(-?\d+|\*)$/.exec(part.trim())?.[1];
      if (number !== undefined) numbers.push(number);
      else if (at === 0) functions.push(part.trim());
    }
  }
  return found(numbers, functions);
};
