import { phrase, untrusted } from '@log-message/base/internal';
import type { Entry } from '../catalog/entry.js';
import type { Placeholders } from './style.js';
import { stylesOf } from './styles-of.js';

const allOf = ({ names, optional = [] }: Placeholders): string[] => [...names, ...optional];
const without = (names: readonly string[], known: ReadonlySet<string>): string =>
  [...new Set(names)].filter((name) => !known.has(name)).join(' ');

/** How the translations' placeholders differ from the id's. A form for just a few counts may leave some out. */
export function placeholderProblems(entry: Entry, mayOmit: (form: number) => boolean): string[] {
  const plural = entry.msgidPlural !== undefined;
  const problems = stylesOf(entry).flatMap((style) => {
    const expected = style(entry.msgidPlural ?? entry.msgid);
    // The program can't be formatting such an id in this style, whatever its flag says.
    if (expected.malformed !== undefined) return [];
    const allowed = new Set([...allOf(expected), ...allOf(style(entry.msgid))]);
    return entry.msgstr.flatMap((text, form) => {
      if (text === '') return [];
      const field = plural ? `msgstr[${form}]` : 'msgstr';
      const found = style(text);
      if (found.malformed !== undefined)
        return phrase(
          '{field} has a malformed, stray or wrongly numbered placeholder at "{text}"',
          untrusted({ field, text: found.malformed }),
        );
      const extra = without(allOf(found), allowed);
      if (extra) return phrase('{field} has {names}, which the id lacks', untrusted({ field, names: extra }));
      if (plural && !expected.needsAll && mayOmit(form)) return [];
      const missing = without(expected.names, new Set(allOf(found)));
      return missing ? phrase('{field} lacks {names}', untrusted({ field, names: missing })) : [];
    });
  });
  return [...new Set(problems)];
}
