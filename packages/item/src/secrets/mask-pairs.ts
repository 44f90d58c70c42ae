import { isCauseAt } from './causes.js';
import { MASK } from './mask.js';
import { isHarmless, LONGEST_NAME, NAME_ENDING, secrecyOf, type Secrecy } from './secret-names.js';

const COLOUR = '(?:\\x1b\\[[\\d;]{1,12}m){0,3}';
/** The end of a name, its closing quote, and what parts it from its value. */
const PAIR = new RegExp(
  `(${NAME_ENDING}|value)(\\\\{0,7}["'\`])?\\]?${COLOUR}(?:[ \\t]{0,8}(=>|=(?!=)|:(?!:)|%3D)([ \\t]{0,16})| )${COLOUR}`,
  'gi',
);
const QUOTE = `${COLOUR}(?:\\\\{0,7}["'])?${COLOUR}`;
/** Looks back from the `value` of `{ name: 'DB_PASSWORD', value: 'x' }` for that name. */
const NAME_BESIDE = new RegExp(
  `(?<=(?:name|key)${QUOTE} ?[:=] ?${QUOTE}([\\w./:-]{1,128})${QUOTE},?(?:\\s|\\\\{1,4}[nr]){0,64}${QUOTE}(?:parameter)?)`,
  'iy',
);
const OPENING_QUOTE = /\\{0,7}["'`]/y;
const SCHEME = /(?:bearer|basic|token|negotiate|ntlm|api-?key|bot|jwt|splunk|key) +/iy;
const SCHEME_WITH_PARAMETERS = /(?:digest|oauth|hawk|signature|aws4-[\w-]{1,30}) /iy;

// Where a value with no quotes ends. A password may have any punctuation, so that ends it only before another pair.
const OUTER_QUOTE = '\\\\{0,7}["\'`](?!\\w)|\\\\[nr]|\\x1b';
const END_OF_WORD = new RegExp(
  `\\s|${OUTER_QUOTE}|[&;,](?=[\\w .[\\]%-]{1,40}[=:]|[\\s"'\\\\]|$)|[)}\\]]{1,8}(?=[\\s,;"']|$)`,
  'g',
);
const END_OF_PARAMETER = new RegExp(`[\\s&#<>]|${OUTER_QUOTE}`, 'g');
const END_OF_ENCODED = new RegExp(`[\\s&#]|%26|${OUTER_QUOTE}`, 'g');
const END_OF_SETTING = new RegExp(`[;\\r\\n]|${OUTER_QUOTE}`, 'g');
const END_OF_COOKIES = new RegExp(`(?<!;)\\s|[\\r\\n]|(?<!=)${OUTER_QUOTE}`, 'g');
const END_OF_LINE = /[\r\n]|\\[nr]/g;

interface Pair {
  readonly name: string;
  readonly secrecy: Secrecy;
  /** The character before the name. */
  readonly before: string;
  readonly nameQuote: string;
  /** Empty after a command's `--flag`. */
  readonly separator: string;
  readonly valueAt: number;
}

/** Masks the value of each `name=value` or `name: value` with a secret's name. Each character is passed once. */
export function maskPairs(text: string): string {
  let masked = '';
  let done = 0;
  PAIR.lastIndex = 0;
  for (let match = PAIR.exec(text); match; match = PAIR.exec(text)) {
    const pair = readPair(text, match);
    const value = pair && findValue(text, pair);
    if (!value) continue;
    const [start, end, quote] = value;
    PAIR.lastIndex = end;
    if (isHarmless(pair.name, text.slice(start, end))) continue;
    masked += text.slice(done, start) + quote + MASK + quote;
    done = end;
  }
  return done === 0 ? text : masked + text.slice(done);
}

function readPair(text: string, match: RegExpExecArray): Pair | undefined {
  const [whole, ending, nameQuote = '', separator = '', gap] = match;
  const valueAt = match.index + whole.length;
  if (separator === '' && (nameQuote !== '' || text[valueAt] === '-')) return undefined;
  let start = match.index;
  while (start > match.index - LONGEST_NAME && /[\w-]/.test(text[start - 1] ?? '')) start--;
  const name = /^value$/i.test(ending!)
    ? nameBeside(text, match.index)
    : text.slice(start, match.index) + ending!;
  const before = text[start - 1] ?? '';
  const lead = text.slice(Math.max(0, start - 11), start);
  const isKey = /^key$/i.test(name) && (before === '?' || before === '&' || /api $/i.test(lead));
  const secrecy = isKey ? 'sure' : secrecyOf(name);
  if (!secrecy || (separator === '' && !name.startsWith('--'))) return undefined;
  // An empty value, and then the next word.
  if (separator === '=' && gap && !/[ \t]=/.test(whole)) return undefined;
  // A path such as `/auth/token: 200`, and what parsers say.
  if (separator === ':' && (before === '/' || /(?:unexpected|expected) $/i.test(lead))) return undefined;
  if (separator === ':' && gap && !nameQuote && isCauseAt(text, valueAt, /\w $/.test(lead))) return undefined;
  return { name, secrecy, before, nameQuote, separator, valueAt };
}

/** Empty if there is none. */
function nameBeside(text: string, at: number): string {
  NAME_BESIDE.lastIndex = at;
  return NAME_BESIDE.exec(text)?.[1] ?? '';
}

/** Where the value starts and ends, and the quote that keeps JSON valid around its mask. */
function findValue(text: string, pair: Pair): [start: number, end: number, quote: string] | undefined {
  const { secrecy, separator, valueAt } = pair;
  const opening = matchAt(OPENING_QUOTE, text, valueAt);
  if (opening) {
    const start = valueAt + opening.length;
    return [start, closingQuote(text, start, opening), ''];
  }
  if (secrecy === 'doubtful' && separator !== '=') return undefined;
  const quote = pair.nameQuote.endsWith('"') && separator === ':' ? pair.nameQuote : '';
  if (/[[{]/.test(text[valueAt] ?? '')) return [valueAt, closingBracket(text, valueAt), quote];
  const from = valueAt + (matchAt(SCHEME, text, valueAt)?.length ?? 0);
  return [valueAt, indexOf(endOf(text, pair), text, from), quote];
}

function endOf(text: string, { name, secrecy, before, separator, valueAt }: Pair): RegExp {
  if (separator.startsWith('%')) return END_OF_ENCODED;
  if (before === '?' || before === '&') return END_OF_PARAMETER;
  // It follows a semicolon in a URL too, where that begins no setting.
  if (/^jsessionid$/i.test(name)) return END_OF_WORD;
  if (secrecy !== 'header') return before === ';' && separator === '=' ? END_OF_SETTING : END_OF_WORD;
  if (/cookie/i.test(name)) return END_OF_COOKIES;
  return matchAt(SCHEME_WITH_PARAMETERS, text, valueAt) ? END_OF_LINE : END_OF_WORD;
}

/** In JSON that is inside JSON, a quote comes with backslashes, and one inside the value with more of them. */
function closingQuote(text: string, from: number, opening: string): number {
  const escapes = opening.length - 1;
  let backslashes = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\n') return at;
    if (text[at] === opening[escapes] && backslashes % (2 * escapes + 2) === escapes) return at - escapes;
    backslashes = text[at] === '\\' ? backslashes + 1 : 0;
  }
  return text.length;
}

function closingBracket(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const char = text[at]!;
    if (char === '"' || char === "'") {
      const opening = /\\{0,7}.$/.exec(text.slice(Math.max(from, at - 7), at + 1))![0];
      at = closingQuote(text, at + 1, opening) + opening.length - 1;
    } else if (char === '[' || char === '{') depth++;
    else if ((char === ']' || char === '}') && --depth === 0) return at + 1;
  }
  return text.length;
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}

function indexOf(global: RegExp, text: string, from: number): number {
  global.lastIndex = from;
  return global.exec(text)?.index ?? text.length;
}
