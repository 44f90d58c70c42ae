import { maskPairs } from './mask-pairs.js';
import { MASK } from './mask.js';

// Each pattern either takes all that it has looked at or looks a bounded way ahead, so matching is linear.
const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----[^]*?(?:-----END [A-Z\d ]{0,50}-----|$)/g;
/** What looks like a port is no password, nor is the tag before an image's digest. */
const URL_PASSWORD =
  /(:\/\/[^\s:/?#"'[]{0,128}:)(?!\d{1,5}[/?#,;\s]|[/\\])(?:[^\s/"]+|[^\s@"]{1,256})@(?!sha256:)/g;
const BEARER = /\b(bearer +)([\w.~+/=-]{8,})/gi;
const DOTTED_JSON = /eyJ[\w-]{6,}(?:\.[\w-]*[\w-]){0,4}/g;
const PREFIXED = new RegExp(
  `(?<![A-Za-z\\d])(?:${[
    '(?:gh[pousr]|npm|hf|whsec|shp(?:at|ss|ca|pa)|do[por]_v1)_[A-Za-z\\d]{20,}',
    '[sr]k_(?:live|test)_[A-Za-z\\d]{10,}',
    '(?:github_pat_|gl(?:pat|rt|dt)-|pypi-Ag|dckr_pat_|GOCSPX-|AIza|hv[sb]\\.|sk-(?:proj|ant|svcacct|admin)-)[\\w-]{20,}',
    'sk-[A-Za-z\\d]{20,}',
    '(?:xox[abeprs]|xapp)-\\d[\\w-]{8,}',
    '(?:AKIA|ASIA)[A-Z\\d]{16}\\b',
    'ya29\\.[\\w.-]{20,}',
    'SG\\.[\\w-]{16,32}\\.[\\w-]{16,}',
    '(?<=hooks\\.slack\\.com/services/)[\\w/]{20,}',
  ].join('|')})`,
  'g',
);
/** `pwd=x` */
const SHORTEST = 5;

/** Masks secrets inside text, by the built-in rules and the user's patterns. */
export class SecretText {
  readonly #patterns: readonly RegExp[];

  private constructor(patterns: readonly RegExp[]) {
    this.#patterns = patterns.map((each) => new RegExp(each, `${each.flags.replace(/[gy]/g, '')}g`));
  }

  /** For the value of the `secrets` option. Undefined if that is off. */
  static from(option: boolean | readonly RegExp[] | undefined): SecretText | undefined {
    return option ? new SecretText(option === true ? [] : option) : undefined;
  }

  mask(text: string): string {
    let masked = text;
    for (const pattern of this.#patterns) masked = masked.replace(pattern, (found) => found && MASK);
    if (masked.length < SHORTEST) return masked;
    masked = masked.replace(PRIVATE_KEY, MASK).replace(URL_PASSWORD, `$1${MASK}@`);
    return maskPairs(masked)
      .replace(BEARER, (all, scheme: string, word: string) => (isWord(word) ? all : scheme + MASK))
      .replace(DOTTED_JSON, (found) => (/\.eyJ|\..*\./.test(found) ? MASK : found))
      .replace(PREFIXED, MASK);
  }
}

/** As in "Bearer authentication failed". */
function isWord(text: string): boolean {
  return /^[A-Za-z][a-z-]{1,18}\.?$/.test(text);
}
