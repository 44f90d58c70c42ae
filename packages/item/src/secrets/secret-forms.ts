import { MASK } from './mask.js';
import { isPlainWords } from './plain-words.js';
import { isSecretField, NAME_ENDING } from './secret-names.js';

/** A pattern, and what a match becomes, given the match and its groups. */
export type Form = readonly [pattern: RegExp, replace: (found: string, ...groups: string[]) => string];

// Each pattern either takes all that it has looked at or looks a bounded way ahead, so matching is linear.
// Only single characters repeat without a bound, with `*` or `+`: V8 spends stack on each turn of `{20,}` or of a group.
const atLeast = (count: number, characters: string): string => `[${characters}]{${count}}[${characters}]*`;
const ALPHANUMERIC = 'A-Za-z\\d';

const whole = (): string => MASK;
const afterLead = (_found: string, lead: string): string => lead + MASK;

const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----[^]*?(?:-----END [A-Z\d ]{0,50}-----|$)/g;
const URL_USER = /(:\/\/)([\w.~%+=-]+)(?=(?::|:x-oauth-basic)?@)/g;
/** What looks like a port is no password, nor is the tag before an image's digest. */
const URL_PASSWORD =
  /(:\/\/[^\s:/?#"'[]{0,128}:)(?!\d{1,5}(?:[/?;\s]|[,#](?![^\s/"=@]{0,256}@))|[/\\])(?:[^\s/"]+|[^\s@"]{1,256})(?=@(?!sha256:))/g;
/** The text must reach a closing tag or be cut off, as `<password>` is also how a usage line names an argument. */
const XML_ELEMENT = new RegExp(
  `(<([\\w:.-]{1,64})(?<=${NAME_ENDING})(?:\\s[^<>]{0,256})?(?<!/)>)` +
    '(\\s{0,64}<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|[^<]+(?=<\\\\?/)|\\w[^<\\s]*$)',
  'gi',
);
const IDENTIFIED = '\\bIDENTIFIED\\s{1,16}(?:WITH [\\w\'"]{1,40} )?(?:BY|AS)\\s{1,16}';
/** Inside the string, a quote is doubled or has a backslash. */
const SQL_STRING = new RegExp(
  `((?:${IDENTIFIED}|\\bPASSWORD(?: FOR \\S{1,128} = ?| = |\\(|\\s{1,16}))[EN]?\\\\?')(?!, |'(?!'))` +
    "[^'\\n]*(?:(?:''|(?<=\\\\)')[^'\\n]*){0,100}",
  'gi',
);
/** With no string, only capitals tell SQL from "identified by its name". */
const SQL_NAME = new RegExp(
  `(${IDENTIFIED}(?:\\\\?")?)(?!PASSWORD |RANDOM |[EN]?\\\\?')(?:(?<=")[^"\\\\\\n]+|[^\\s;"\\\\]+)`,
  'g',
);
/** Those of Telegram's bots and Discord's webhooks. */
const IN_PATH = new RegExp(
  `(/bot(?=\\d{5,16}(?::|%3A))|/api(?:/v\\d\\d?)?/webhooks/\\d{10,24}/)${atLeast(16, '\\w:%-')}`,
  'g',
);
const BEARER = new RegExp(`\\b(bearer +)(${atLeast(8, '\\w.~+/=-')})`, 'gi');
const DOTTED_JSON = new RegExp(`eyJ${atLeast(6, '\\w-')}(?:\\.[\\w-]+){0,4}`, 'g');
const PREFIXED = new RegExp(
  `(?<![A-Za-z\\d])(?:${[
    `(?:gh[pousr]|npm|hf|whsec|shp(?:at|ss|ca|pa)|do[por]_v1)_${atLeast(20, ALPHANUMERIC)}`,
    `[sr]k_(?:live|test)_${atLeast(10, ALPHANUMERIC)}`,
    `(?:github_pat_|gl(?:pat|rt|dt)-|pypi-Ag|dckr_pat_|GOCSPX-|AIza|hv[sb]\\.|sk-(?:proj|ant|svcacct|admin)-)${atLeast(20, '\\w-')}`,
    `sk-${atLeast(20, ALPHANUMERIC)}`,
    `(?:xox[abeprs]|xapp)-\\d${atLeast(8, '\\w-')}`,
    '(?:AKIA|ASIA)[A-Z\\d]{16}\\b',
    `ya29\\.${atLeast(20, '\\w.-')}`,
    `SG\\.[\\w-]{16,32}\\.${atLeast(16, '\\w-')}`,
    `(?<=hooks\\.slack\\.com/services/)${atLeast(20, '\\w/')}`,
  ].join('|')})`,
  'g',
);

/** Secrets that are known by what stands around them. They may contain anything, even what looks like a pair. */
export const ENCLOSED_FORMS: readonly Form[] = [
  [PRIVATE_KEY, whole],
  [URL_USER, (found, lead, user) => (isPlainWords(user) ? found : lead + MASK)],
  [URL_PASSWORD, afterLead],
  [XML_ELEMENT, (found, tag, name, text) => (isSecretField(name, text.trim()) ? tag + MASK : found)],
  [SQL_STRING, afterLead],
  [SQL_NAME, afterLead],
];

/** Secrets that are known by how they begin. */
export const TOKEN_FORMS: readonly Form[] = [
  [IN_PATH, afterLead],
  [BEARER, (found, scheme, word) => (isWord(word) ? found : scheme + MASK)],
  [DOTTED_JSON, (found) => (/\.eyJ|\..*\./.test(found) ? MASK : found)],
  [PREFIXED, whole],
];

/** As in "Bearer authentication failed". */
function isWord(text: string): boolean {
  return /^[A-Za-z][a-z-]{1,18}\.?$/.test(text);
}
