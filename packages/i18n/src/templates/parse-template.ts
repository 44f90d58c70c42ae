import { LogMessageError, untrusted } from '@log-message/base/internal';

/** An argument by its number from 1 (or from -1 at the end), or all of them. */
export interface Argument {
  readonly argument: number | '*';
}

/** A call of a function. With no name, its parameters are joined. */
export interface Call {
  readonly name: string;
  readonly parameters: readonly (string | Argument)[];
}

export type Template = readonly (string | Call)[];

export const GETTEXT_PLACEHOLDER = /%(?:%|([A-Za-z#*]\w*)\(([^()]*)\)|([1-9]\d*|\*))/g;

function parameter(text: string, sign: '_' | '%'): string | Argument {
  const which = text.trim()[0] === sign ? /^(?:-?\d+|\*)$/.exec(text.trim().slice(1))?.[0] : undefined;
  return which === undefined ? text : { argument: which === '*' ? which : Number(which) };
}

/** Reads `[_1]` and `[quant,_1,file]`, with `~` before a bracket, a tilde or a parameter's comma. */
export function parseBrackets(text: string): Template {
  const template: (string | Call)[] = [];
  let group: string[] | undefined;
  for (const [token] of text.matchAll(/~[[\]~,]|[[\],~]|[^[\],~]+/g)) {
    if (token === '[' && !group) group = [''];
    else if (token === ']' && group) {
      const [name = '', ...rest] = group;
      const isCall = typeof parameter(name, '_') === 'string';
      template.push({
        name: isCall ? name.trim() : '',
        parameters: (isCall ? rest : group).map((each) => parameter(each, '_')),
      });
      group = undefined;
    } else if (token === '[' || token === ']') throw unbalanced(text);
    else if (!group) template.push(/^~[[\]~]$/.test(token) ? token[1]! : token);
    else if (token === ',') group.push('');
    else group.push(group.pop()! + token.replace(/^~(?=.)/, ''));
  }
  if (group) throw unbalanced(text);
  return template;
}

/** Reads `%1`, `%*`, `%quant(%1,file)` and `%%`. */
export function parsePercents(text: string): Template {
  const template: (string | Call)[] = [];
  let from = 0;
  for (const { 0: whole, 1: name, 2: parameters, index } of text.matchAll(GETTEXT_PLACEHOLDER)) {
    const call = {
      name: name ?? '',
      parameters: (parameters ?? whole).split(',').map((each) => parameter(each, '%')),
    };
    template.push(text.slice(from, index), whole === '%%' ? '%' : call);
    from = index + whole.length;
  }
  return [...template, text.slice(from)];
}

function unbalanced(text: string): Error {
  return new LogMessageError(
    'ERR_I18N_TEMPLATE',
    'The brackets in "{text}" do not pair up; write ~[ and ~] for plain ones',
    untrusted({ text }),
  );
}
