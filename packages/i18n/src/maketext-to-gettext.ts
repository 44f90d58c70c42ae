import { GETTEXT_PLACEHOLDER, parseBrackets, type Argument, type Call } from './parse-template.js';

/** Spells `[_1]` as `%1` and `[quant,_1,file]` as `%quant(%1,file)`. Text that is not sound bracket notation stays as it is. */
export function maketextToGettext(text: string): string {
  let template;
  try {
    template = parseBrackets(text);
  } catch {
    return text;
  }
  // A percent sign is doubled only where it would be misread, so that keys match those of Perl's tools.
  const plain = (part: string): string =>
    part.replace(GETTEXT_PLACEHOLDER, (found) => found.replaceAll('%', '%%'));
  return template.map((part) => (typeof part === 'string' ? plain(part) : spell(part))).join('');
}

function spell({ name, parameters }: Call): string {
  const spelled = parameters.map((each: string | Argument) =>
    typeof each === 'string' ? each : `%${each.argument}`,
  );
  if (name === '') return spelled.join('');
  return parameters.length === 0 ? `[${name}]` : `%${name}(${spelled.join(',')})`;
}
