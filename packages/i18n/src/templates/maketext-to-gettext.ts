import {
  GETTEXT_PLACEHOLDER,
  parseBrackets,
  parsePercents,
  type Argument,
  type Call,
  type Template,
} from './parse-template.js';

/** Spells `[_1]` as `%1` and `[quant,_1,file]` as `%quant(%1,file)`. What is malformed, or has no such spelling, stays as it is. */
export function maketextToGettext(text: string): string {
  let template: Template;
  try {
    template = parseBrackets(text);
  } catch {
    return text;
  }
  // A percent sign is doubled only where it would be misread, so that keys match those of Perl's tools.
  const plain = (part: string): string =>
    part.replace(GETTEXT_PLACEHOLDER, (found) => found.replaceAll('%', '%%'));
  const spelled = template
    .map((part, at) =>
      typeof part !== 'string'
        ? spell(part)
        : typeof template[at + 1] === 'object'
          ? plain(part).replace(/(?<!%)%$/, '%%')
          : plain(part),
    )
    .join('');
  return meaningOf(parsePercents(spelled)) === meaningOf(template) ? spelled : text;
}

function meaningOf(template: Template): string {
  const parts = template.flatMap((part): readonly unknown[] =>
    typeof part !== 'string' && part.name === '' ? part.parameters : [part],
  );
  return parts.map((part) => (typeof part === 'string' ? part : `\0${JSON.stringify(part)}`)).join('');
}

function spell({ name, parameters }: Call): string {
  const spelled = parameters.map((each: string | Argument) =>
    typeof each === 'string' ? each : `%${each.argument}`,
  );
  if (name === '') return spelled.join('');
  return `%${name}(${spelled.join(',')})`;
}
