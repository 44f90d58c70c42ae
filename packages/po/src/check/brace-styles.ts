import { malformedAt, type Style } from './style.js';

/** `{name}`, with a format, a modifier, a default or context tags after it. */
const NAMED =
  /(?<!\\[xu])\{(?:\s*(?=[\p{L}\p{N}_]))?((?:[\p{L}\p{N}_][\p{L}\p{N}_.]*)?)(?:\s*(?:[%<:![]|\/\/|,\s*(?:number|date|time|-?\d))[^{}]*|\b\s+[A-Z]{2,}\b[^{}]*|\b\s+)?\}/gu;
const ICU_CHOICE = /\{\s*[\w.]+\s*,\s*(?:plural|selectordinal|select)\s*,/;

const named: Style = (text) => ({
  names: Array.from(text.matchAll(NAMED), ([, name]) => `{${name}}`).filter(
    (name) => !name.startsWith('{_context'),
  ),
});

/** Inside an ICU choice, braces hold the text of a branch; inside that text, placeholders again. */
const icu: Style = (text) => {
  const names: string[] = [];
  const optional: string[] = [];
  const open: { index: number; choice?: boolean; count?: string; hasOther?: boolean }[] = [];
  const tokens = /'[{}#]'|\bother\s*(?=\{)|[{}#]/g;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const inside = open.at(-1);
    if (token === '#' && inside?.count) names.push(inside.count);
    else if (token.startsWith('other') && inside) inside.hasOther = true;
    else if (token === '}') {
      if (!open.pop() || (inside?.choice && !inside.hasOther))
        return malformedAt(text, inside?.index ?? index);
    } else if (token === '{' && inside?.choice) open.push({ index, count: inside.count });
    else if (token === '{') {
      const [, name, type = ''] = /^\{\s*([\p{L}\p{N}_.]+)\s*(?:\}|,\s*(\w+))/u.exec(text.slice(index)) ?? [];
      if (name === undefined) return malformedAt(text, index);
      const choice = /^(plural|selectordinal|select)$/.test(type);
      // A language may have no need to choose.
      (choice ? optional : names).push(`{${name}}`);
      open.push({ index, choice, count: choice && type !== 'select' ? `{${name}}` : inside?.count });
    }
  }
  return open[0] ? malformedAt(text, open[0].index) : { names, optional };
};

/** Our own placeholders, Perl's and ICU's. */
export const braces: Style = (text) => (ICU_CHOICE.test(text) ? icu(text) : named(text));

/** Python's and C#'s, where a plain brace is doubled. */
export const strictBraces: Style = (text) => {
  if (ICU_CHOICE.test(text)) return icu(text);
  const names: string[] = [];
  let position = 0;
  const field = /\{\{|\}\}|\{([\p{L}\p{N}_.[\]]*)((?:[!:,](?:[^{}]|\{\w*\})*)?)\}|[{}]/gu;
  for (const { 0: whole, 1: name, 2: format = '', index } of text.matchAll(field)) {
    if (whole.length === 1) return malformedAt(text, index);
    if (name === undefined) continue;
    for (const each of [name, ...Array.from(format.matchAll(/\{(\w*)\}/g), ([, inner]) => inner)])
      names.push(`{${each || position++}}`);
  }
  return { names };
};

/** Java's MessageFormat, where an apostrophe makes plain all up to the next. */
export const javaBraces: Style = (text) => {
  const names: string[] = [];
  const open: number[] = [];
  for (const { 0: token, 1: number, index } of text.matchAll(/'[^']*'?|\{(\d+(?=[,}]))?|\}/g)) {
    if (token.startsWith("'")) continue;
    if (token === '}' ? open.pop() === undefined : number === undefined) return malformedAt(text, index);
    if (number === undefined) continue;
    open.push(index);
    names.push(`{${number}}`);
  }
  return open[0] === undefined ? { names } : malformedAt(text, open[0]);
};
