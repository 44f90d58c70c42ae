import { foldText, KEPT, TIME } from './fold.js';

/**
 * - `name`: tells one fault from another, however many there are, as a status, a code or a property does.
 * - `value`: looks like data, and so never tells faults apart.
 * - `word`: tells faults apart, unless the log shows that it varies.
 * - `segment`: a word in a route.
 */
export type Role = 'name' | 'value' | 'word' | 'segment';

export interface Token {
  /** The spaces and punctuation before it. */
  readonly gap: string;
  readonly text: string;
  readonly role: Role;
}

const { raw } = String;

const NAMED = raw`(?:[Pp]roperty|attribute|[Aa]rgument|column|constraint|relation|table|[Ff]ield|module|named|method) ['"\x60][\w$.@/-]+['"\x60]|[\w$.]+ is not (?:a function|a constructor|defined|iterable)`;
/** Several words in quotes after a colon are more often a reason than a value. */
const QUOTED = ['"', "'", '`']
  .map((mark) => raw`(?:${mark}[^${mark}\s]*${mark}|(?<![:=] ?)${mark}[\w/.~][^${mark}]{0,100}${mark})(?!\w)`)
  .join('|');
/** Its first group is a name, and its second a segment. */
const TOKEN = new RegExp(
  [
    raw`(${KEPT}|${NAMED})`,
    raw`(?<=(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS) (?:\/\S*)?)(\/[^\s/?]*)`,
    TIME,
    QUOTED,
    raw`(?:::|[^\s,;:=(){}[\]])(?:[^\s,;:.=(){}[\]]|[:.]+(?=[\w/\\])|,(?=\d{3}\b))*`,
  ].join('|'),
  'g',
);
const CODE = /^['"]?(?:E[A-Z]{4,}|[A-Z]{2,}(?:_[A-Z]+)+|[\w.$]*(?:Error|Exception))['"]?$/;
/** A digit, quotes, a path, a host or a file, the name of a day or a month, or letters in random case. */
const VALUE =
  /\d|^(['"`]).*\1$|[/\\@?]\w|\w\.[a-z]{2,}$|<(?:n|id|time|address)>|^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$|[a-z][A-Z]+[a-z]{1,2}[A-Z]+[a-z]{1,2}[A-Z]/;

/** The gaps and texts, joined, are the message. The last token has only a gap. */
export function tokensOf(message: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const found of message.matchAll(TOKEN)) {
    const [text, gap] = [found[0], message.slice(end, found.index)];
    end = found.index + text.length;
    const inJson =
      text[0] === '"' && (message[end] === ':' || (gap.trim() === ':' && tokens.at(-1)?.text[0] === '"'));
    tokens.push({ gap, text, role: roleOf(found, inJson) });
  }
  tokens.push({ gap: message.slice(end), text: '', role: 'name' });
  return tokens;
}

function roleOf([text, name, segment]: RegExpExecArray, inJson: boolean): Role {
  if (name || CODE.test(text)) return 'name';
  if (segment) return 'segment';
  return VALUE.test(inJson ? text.slice(1, -1) : text) ? 'value' : 'word';
}

/** What stands for two texts in one place. Either may be the result of an earlier call, in any order. */
export function commonText(a: string, b: string): string {
  if (a === b) return a;
  const [folded, other] = [foldText(a), foldText(b)];
  if (folded === other) return folded;
  const edge = (pattern: RegExp): string =>
    pattern.test(a) && pattern.test(b) && a[0] === b[0] ? a[0]! : '';
  return `${edge(/^['"`/]/)}<*>${edge(/^(['"`]).*\1$/)}`;
}
