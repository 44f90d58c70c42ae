import { excerpt, PoError } from '../po-error.js';
import { readEscape, resolveBytes } from './escapes.js';
import type { Source } from './source.js';

export type Token = 'end' | 'comment' | 'string' | 'msgctxt' | 'msgid' | 'msgid_plural' | 'msgstr';

const [TAB, LF, CR, SPACE, QUOTE, HASH, BAR, TILDE] = [9, 10, 13, 32, 34, 35, 124, 126];
const FORM_INDEX = /\s*\[\s*(\d{1,9})\s*\]/y;

/** Walks the tokens of PO text. After `next`, `position` is at the token's start. */
export class Scanner {
  position = 0;
  token: Token = 'end';
  /** Whether the token's line starts with `#~`. */
  obsolete = false;
  /** Whether the token's line starts with `#|` or `#~|`. */
  previous = false;
  /** Just past the last thing read. */
  readTo = 0;
  /** The flags of each `#,` line met so far. A file has few different ones. */
  readonly flagLines = new Map<string, string[]>();
  readonly #source: Source;
  readonly #text: string;
  readonly #lineEnd: string;
  // The next of each character, found once for many tokens. Searching afresh each time would be quadratic.
  #nextBackslash = -1;
  #nextLineEnd = -1;
  #nextCr = -1;
  #hasBytes = false;
  #mayHaveSeparator: boolean;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.text;
    this.#mayHaveSeparator = source.text.includes('\x04');
    this.#lineEnd = source.text.includes('\n') ? '\n' : '\r';
    this.next();
  }

  next(): void {
    const text = this.#text;
    let at = this.position;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LF || code === CR) this.obsolete = this.previous = false;
      else if (code === HASH) {
        const mark = text.charCodeAt(at + 1);
        if (mark !== TILDE && mark !== BAR) return this.#found('comment', at);
        at++;
        if (mark === TILDE) this.obsolete = true;
        if (mark === BAR || text.charCodeAt(at + 1) === BAR) this.previous = true;
        if (mark === TILDE && text.charCodeAt(at + 1) === BAR) at++;
      } else if (code === QUOTE) return this.#found('string', at);
      else if (code !== SPACE && (code < TAB || code > CR)) return this.#found(this.#keywordAt(at), at);
    }
    this.#found('end', at);
  }

  skipComment(): void {
    if (this.#nextCr < this.position) this.#nextCr = this.#find('\r', this.position);
    this.readTo = this.position = Math.min(this.#lineEndFrom(this.position), this.#nextCr);
    this.next();
  }

  /** The comment, from its `#` to the end of its line. */
  readComment(): string {
    const start = this.position;
    this.skipComment();
    return this.#text.slice(start, this.readTo);
  }

  /** The character `offset` places into the token. */
  peek(offset: number): string {
    return this.#text.charAt(this.position + offset);
  }

  /** Steps over a keyword. Gives the number in brackets after it, if there is one. */
  readKeyword(): number | undefined {
    this.position += this.token.length;
    let index: number | undefined;
    if (this.token === 'msgstr' && this.#text.charCodeAt(this.position + 1) !== QUOTE) {
      FORM_INDEX.lastIndex = this.position;
      const digits = FORM_INDEX.exec(this.#text)?.[1];
      if (digits !== undefined) [index, this.position] = [Number(digits), FORM_INDEX.lastIndex];
    }
    this.next();
    return index;
  }

  /** The strings that follow a keyword, joined. */
  readStrings(obsolete: boolean, previous: boolean): string {
    const start = this.position;
    if (this.token !== 'string' || this.previous !== previous)
      this.fail('Expected a string in double quotes');
    let value = '';
    do {
      if (this.obsolete !== obsolete) this.fail('Only some lines of this entry start with #~');
      value += this.#readString();
      this.next();
    } while (this.token === 'string' && this.previous === previous);
    if (this.#mayHaveSeparator && value.includes('\x04'))
      this.fail('A string cannot hold the context separator \\x04', {}, start);
    if (!this.#hasBytes) return value;
    this.#hasBytes = false;
    const { codec } = this.#source;
    return (
      resolveBytes(value, codec) ??
      this.fail('The escaped bytes are not valid {charset}', { charset: codec.name }, start)
    );
  }

  /** Past the line end, if nothing else follows what was last read on its line. */
  endOfRead(): number {
    const text = this.#text;
    let at = this.readTo;
    while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB) at++;
    const code = text.charCodeAt(at);
    if (code === LF) return at + 1;
    if (code === CR) return text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;
    return at === text.length ? at : this.readTo;
  }

  fail(template: string, values: Record<string, unknown> = {}, at = this.position): never {
    throw new PoError('ERR_PO_SYNTAX', template, values, this.#source.placeOf(at));
  }

  #found(token: Token, at: number): void {
    this.token = token;
    this.position = at;
  }

  #keywordAt(at: number): Token {
    const text = this.#text;
    const keyword = text.startsWith('msgstr', at)
      ? 'msgstr'
      : text.startsWith('msgid', at)
        ? text.startsWith('_plural', at + 5)
          ? 'msgid_plural'
          : 'msgid'
        : text.startsWith('msgctxt', at)
          ? 'msgctxt'
          : undefined;
    if (keyword) return keyword;
    const found = excerpt(/^.[^\s"]*/su.exec(text.slice(at, at + 80))![0]);
    if (/^([<=>|])\1{6}/.test(found)) this.fail('Found the merge conflict marker {found}', { found }, at);
    if (found === 'domain')
      this.fail('A file with "domain" lines holds several catalogs; split it first', {}, at);
    return this.fail('Unexpected "{found}"; is a quote missing, or not escaped?', { found }, at);
  }

  #readString(): string {
    const text = this.#text;
    const opening = this.position;
    let value = '';
    for (let from = opening + 1, closing = -1; ;) {
      if (closing < from) closing = this.#find('"', from);
      if (this.#nextBackslash < from) this.#nextBackslash = this.#find('\\', from);
      const stop = Math.min(closing, this.#nextBackslash);
      if (this.#lineEndFrom(from) <= stop) this.fail('This string has no closing quote', {}, opening);
      value += text.slice(from, stop);
      if (stop === closing) {
        this.readTo = this.position = closing + 1;
        return value;
      }
      const escape =
        readEscape(text, stop) ??
        this.fail('Unknown escape {found}', { found: text.slice(stop, stop + 2) }, stop);
      value += escape.value;
      this.#hasBytes ||= escape.isByte;
      this.#mayHaveSeparator ||= escape.value === '\x04';
      from = stop + escape.length;
    }
  }

  #lineEndFrom(at: number): number {
    return this.#nextLineEnd < at ? (this.#nextLineEnd = this.#find(this.#lineEnd, at)) : this.#nextLineEnd;
  }

  #find(character: string, from: number): number {
    const index = this.#text.indexOf(character, from);
    return index < 0 ? this.#text.length : index;
  }
}
