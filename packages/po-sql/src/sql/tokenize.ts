import { PoError } from '@log-message/po';

export interface Token {
  readonly kind: 'word' | 'quoted' | 'string' | 'parameter' | 'other';
  /** As written. */
  readonly text: string;
  /** The spaces and comments before it. */
  readonly before: string;
}

// SQLite's own rules, so that we never take for a string what it takes for a keyword.
const NAME = String.raw`[\w$\u0080-\uffff]`;
const TOKEN = new RegExp(
  String.raw`(?<space>[ \t\n\f\r\ufeff]+|--[^\n]*|/\*[^]*?(?:\*/|$))|(?<string>(?:'[^']*')+)|(?<quoted>(?:"[^"]*")+|(?:\x60[^\x60]*\x60)+|\[[^\]]*\])` +
    String.raw`|(?<parameter>\?\d*|[:@$]${NAME}+)|(?<word>${NAME}+)|[^]`,
  'g',
);
const KINDS = ['string', 'quoted', 'parameter', 'word'] as const;

export function tokenize(sql: string): Token[] {
  if (typeof sql !== 'string' || sql.includes('\0'))
    throw new PoError('ERR_PO_SQL', 'SQL must be a string with no NUL');
  const tokens: Token[] = [];
  let before = '';
  for (const { 0: text, groups } of sql.matchAll(TOKEN)) {
    if (groups!.space) before += text;
    else {
      tokens.push({ kind: KINDS.find((kind) => groups![kind]) ?? 'other', text, before });
      before = '';
    }
  }
  return tokens;
}

/** The name that a token stands for, if it can be one. SQLite takes a string as a name too. */
export function nameOf(token: Token | undefined): string | undefined {
  if (token?.kind === 'word') return token.text;
  if (token?.kind !== 'quoted' && token?.kind !== 'string') return undefined;
  const quote = token.text.at(-1)!;
  return token.text.slice(1, -1).replaceAll(quote + quote, quote);
}

export function keywordOf(token: Token | undefined): string {
  return token?.kind === 'word' ? token.text.toUpperCase() : '';
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
