const LONGEST = 64;
/** As long as a 64-bit id. */
const NUMBER = /^\d{1,20}$/;
/** Hex digits may happen to spell words and numbers, as in a UUID. */
const HEX = /^(?:[\da-f]{8,}|(?:[\da-f]-?){12,})$/i;
const SIGN = /^[@$*]/;
const SEPARATOR = /[-_.:,+~]|%20/;
const WORD = /^(?:[A-Z]?[a-z]{1,20}\d{0,4}|\d{0,10})$/;
/** The capitals of random letters make humps that are short, or have no vowel. */
const HUMP = /^(?:(?=.*[aeiouy])[A-Za-z][a-z]{2,19}|[Bb]y|[Ii][dns]|[Tt]o|[Oo][fnr]|[Mm][ey]|Up|At)\d{0,2}$/;
const UNSPEAKABLE = /[b-df-hj-np-tv-xz]{6}/i;
/** Such as `2fa`, `US` or `v1beta1`. Several in a row are how codes are printed. */
const ABBREVIATION = /^(?:[a-z\d]{2,4}|[A-Z\d]{1,4}|v\d(?:alpha|beta)\d)$/;

/** Whether a text is a number or a name that a person made up, and so is no token. What is in doubt is not. */
export function isPlainWords(text: string): boolean {
  if (text.length > LONGEST) return false;
  if (NUMBER.test(text)) return true;
  if (HEX.test(text)) return false;
  const others = text
    .replace(SIGN, '')
    .split(SEPARATOR)
    .filter((part) => !isWord(part));
  return others.length <= 1 && others.every((part) => ABBREVIATION.test(part));
}

function isWord(part: string): boolean {
  if (WORD.test(part)) return !UNSPEAKABLE.test(part);
  return part.split(/(?=[A-Z])/).every((hump) => HUMP.test(hump) && !UNSPEAKABLE.test(hump));
}
