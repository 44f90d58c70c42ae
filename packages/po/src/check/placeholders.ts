import { phrase, untrusted } from '@log-message/base/internal';
import type { Entry } from '../catalog/entry.js';
import { formatOf } from '../catalog/flags.js';

/** The placeholders of a text, each under a name that is the same wherever it stands. */
type Style = (text: string) => string[];

const PRINTF = /%(?:\(([^()]*)\)|(\d+)\$)?[-+ #0']*[\d*]*(?:\.[\d*]*)?[hlLqjzt]*(<\w+>|[a-zA-Z%@])/g;
const PRINTF_FORMATS = /^(c|objc|python|javascript|php|perl|ruby|awk|lua|tcl|java-printf)$/;
const BRACE_FORMATS = /^(python-brace|perl-brace|csharp|java)$/;

const printf: Style = (text) => {
  let position = 0;
  return [...text.matchAll(PRINTF)]
    .filter((found) => found[3] !== '%')
    .map(
      ([, name, number, type]) =>
        `%${name === undefined ? `${number ?? ++position}$` : `(${name})`}${type === 'i' ? 'd' : type}`,
    );
};
const braces: Style = (text) =>
  Array.from(text.matchAll(/\{([\w.]*)(?:[%<:!,[][^{}]*)?\}/g), ([, name]) => `{${name}}`).filter(
    (name) => !name.startsWith('{_context'),
  );
const numbered: Style = (text) =>
  Array.from(text.matchAll(/(?<!~)(?:\[|, ?)_(\d+)(?=[\],])|%(\d+)(?![\d$])/g), ([, a, b]) => `#${a ?? b}`);
/** With no flag to say so, "50% off" is no placeholder. */
const plainPrintf: Style = (text) => (/%(\(\w+\)|\d+\$)?[sd]/.test(text) ? printf(text) : []);

function stylesOf(entry: Entry): Style[] {
  const formats = entry.flags.map(formatOf).filter((format) => format !== undefined);
  if (formats.length === 0)
    return [braces, numbered, plainPrintf].filter(
      (style) => style(`${entry.msgid} ${entry.msgidPlural ?? ''}`).length > 0,
    );
  const set = formats.filter((format) => entry.getFormat(format));
  return [
    ...(set.some((format) => PRINTF_FORMATS.test(format)) ? [printf] : []),
    ...(set.some((format) => BRACE_FORMATS.test(format)) ? [braces] : []),
  ];
}

/** How the translations' placeholders differ from the id's. A form for just a few counts may leave some out. */
export function placeholderProblems(entry: Entry, mayOmit: (form: number) => boolean): string[] {
  const plural = entry.msgidPlural !== undefined;
  return stylesOf(entry).flatMap((style) => {
    const expected = new Set(style(entry.msgidPlural ?? entry.msgid));
    const allowed = new Set([...expected, ...style(entry.msgid)]);
    return entry.msgstr.flatMap((text, form) => {
      if (text === '') return [];
      const field = plural ? `msgstr[${form}]` : 'msgstr';
      const found = new Set(style(text));
      const extra = [...found].filter((name) => !allowed.has(name)).join(' ');
      const missing =
        plural && mayOmit(form) ? '' : [...expected].filter((name) => !found.has(name)).join(' ');
      if (extra)
        return [phrase('{field} has {names}, which the id lacks', untrusted({ field, names: extra }))];
      return missing ? [phrase('{field} lacks {names}', untrusted({ field, names: missing }))] : [];
    });
  });
}
