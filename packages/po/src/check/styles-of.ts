import type { Entry } from '../catalog/entry.js';
import { formatOf } from '../catalog/flags.js';
import { braces, javaBraces, strictBraces } from './brace-styles.js';
import { BRACKET_ARGUMENT, brackets, percents } from './maketext-styles.js';
import { plainPrintf, PRINTF_STYLES } from './printf-styles.js';
import { malformedAt, type Style } from './style.js';

const matching =
  (pattern: RegExp, sign: string): Style =>
  (text) => ({ names: Array.from(text.matchAll(pattern), ([, name]) => sign + name) });

const shell: Style = (text) => {
  const stray = text.search(/\$(?![A-Za-z_]|\{[A-Za-z_]\w*\})/);
  return stray < 0 ? matching(/\$\{?(\w+)/g, '$')(text) : malformedAt(text, stray);
};
const kde = matching(/%([1-9]\d*)/g, '%');
const ruby: Style = (text) =>
  PRINTF_STYLES.ruby!(
    text.replace(/%%|%<(\w+)>|%\{(\w+)\}/g, (whole, typed?: string, plain?: string) =>
      typed ? `%(${typed})` : plain ? `%(${plain})s` : whole,
    ),
  );

const FLAGGED = new Map<string, Style>(
  Object.entries({
    ...PRINTF_STYLES,
    ruby,
    'python-brace': strictBraces,
    csharp: strictBraces,
    'perl-brace': braces,
    java: javaBraces,
    sh: shell,
    qt: matching(/%L?(\d\d?)/g, '%'),
    'qt-plural': matching(/%L?(n)/g, '%'),
    kde,
    'kde-kuit': kde,
  }),
);

/** A word with a scheme, a path or a query in it, or with an escaped character of several bytes. */
const ADDRESS = /[a-z]:\/\/|mailto:|\w\/|\/\w|\?\w+=|\w%20|%[C-F][\dA-F]%[89AB][\dA-F]/i;
const DATE_FORMAT = /%[-_0]?[ABHIMYbmy](?![a-z])/;

function withoutUrlEscapes(text: string): string {
  return text.replace(/\S+/g, (word) =>
    ADDRESS.test(word) ? word.replace(/%(?:[2-9a-f][\da-f]|0[9AD])/gi, '_') : word,
  );
}

/** With no flag, the id shows which styles it is written in. */
function guess(id: string): Style[] {
  const plain = withoutUrlEscapes(id);
  const percentStyle = /%1(?![\d$]|\.\d)|%[2-9](?![\w$.])/.test(plain)
    ? percents
    : DATE_FORMAT.test(plain)
      ? undefined
      : plainPrintf;
  const styles: Style[] = [braces];
  if (BRACKET_ARGUMENT.test(id)) styles.push(brackets);
  else if (percentStyle) styles.push((text) => percentStyle(withoutUrlEscapes(text)));
  return styles.filter((style) => {
    const { names, optional = [] } = style(id);
    return names.length + optional.length > 0;
  });
}

/** The styles that an entry's texts are held to. */
export function stylesOf(entry: Entry): Style[] {
  const formats = new Set(entry.flags.flatMap((flag) => formatOf(flag) ?? []));
  if (formats.size === 0) return guess(`${entry.msgid} ${entry.msgidPlural ?? ''}`);
  return [...formats].flatMap((format) => (entry.getFormat(format) && FLAGGED.get(format)) || []);
}
