/** Group 1 is a name, which stays, and group 2 a comment. All else is a literal. Each may lack its end, as a subject is cut. */
const TOKENS = {
  pg: /e'(?:[^'\\]|\\[^]|''|'[ \t]*[\r\n]\s*')*['\\]?|(?:[bnx]|u&)?'(?:[^']|'')*'?|\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]*)?\$|("[^"]*"?|\$\d+|[a-z_\x80-\uffff][\w$\x80-\uffff]*)|(--[^\r\n]*|\/\*)|\.?\d(?:e[+-]\d|[\w.])*/gi,
  mysql:
    /[bnx]?'(?:[^'\\]|\\[^]|'')*['\\]?|"(?:[^"\\]|\\[^]|"")*["\\]?|(`[^`]*`?|[a-z_$\x80-\uffff][\w$\x80-\uffff]*)|((?:--(?=\s)|#)[^\n]*|\/\*[^]*?(?:\*\/|$))|\.?\d(?:e[+-]\d|[\w.])*/gi,
};

export type Dialect = keyof typeof TOKENS;

const CUT = /… \d+ more characters$/;
const VALUE_LIST = /(\?|\$\d+)(?: ?, ?(?:\?|\$\d+)){3,}/g;
const ROW_LIST = /(\((?:[?$\d,… -]|null|default)+\))(?: ?, ?\((?:[?$\d,… -]|null|default)+\))+/gi;
/** Names with commas between them, and nothing that could open a literal or a comment. */
const COLUMN_LIST = /\b(select |returning |into [^ (]{1,200} ?\()([\w"`., ]{100,})/gi;
const MAX_TEXT = 500;
/** Beyond this, an operation cuts its subject. */
const MAX_SUBJECT = 4000;

/** A statement with no literal or comment, and with its long lists folded. */
export function describeSql(sql: string, dialect: Dialect): string {
  const whole = sql.replace(CUT, '');
  const text = withoutLiterals(whole, TOKENS[dialect])
    .replace(/\s+/g, ' ')
    .replace(VALUE_LIST, '$1, …')
    .replace(ROW_LIST, '$1, …')
    .trim();
  return (text.length > MAX_TEXT ? withFewerColumns(text) : text) + (whole === sql ? '' : ' …');
}

/** What to keep of a statement. An ORM's list of columns can be so long that the cut would come before the table. */
export function sqlSubject(sql: string): string {
  if (sql.length <= MAX_SUBJECT) return sql;
  const [start = ''] = /^\s*select [\w"`., ]*/i.exec(sql) ?? [];
  return start.replace(COLUMN_LIST, shortenColumns) + sql.slice(start.length);
}

function withoutLiterals(sql: string, tokens: RegExp): string {
  let text = '';
  let at = (tokens.lastIndex = 0);
  for (let match; (match = tokens.exec(sql)); at = tokens.lastIndex) {
    const [token, name, comment] = match;
    text +=
      sql.slice(at, match.index) + (comment ? ' ' : name && !/^(?:true|false)$/i.test(name) ? name : '?');
    if (comment === '/*') tokens.lastIndex = endOfNestedComment(sql, tokens.lastIndex);
    else if (!name && token.startsWith('$')) {
      const end = sql.indexOf(token, tokens.lastIndex);
      tokens.lastIndex = end < 0 ? sql.length : end + token.length;
    }
  }
  return text + sql.slice(at);
}

function endOfNestedComment(sql: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1, mark; (mark = marks.exec(sql));)
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return marks.lastIndex;
  return sql.length;
}

function withFewerColumns(text: string): string {
  const short = text.replace(COLUMN_LIST, shortenColumns);
  if (short.length <= MAX_TEXT || !/^select /i.test(short)) return short;
  // The list has expressions in it.
  let depth = 0;
  for (const { 0: mark, index } of short.matchAll(/[()]| from /gi)) {
    if (mark.length === 1) depth += mark === '(' ? 1 : -1;
    else if (depth === 0) return index > 100 ? `${short.slice(0, 80)} …${short.slice(index)}` : short;
  }
  return short;
}

function shortenColumns(all: string, keyword: string, rest: string): string {
  const from = rest.search(/ from /i);
  const [start, end] = [rest.indexOf(','), from < 0 ? rest.lastIndexOf(',') : from];
  if (start < 0 || end - start < 50) return all;
  // To drop half of a pair of quotes would turn the literals that follow inside out.
  const dropped = rest.slice(start, end);
  if (/["`]/.test(dropped.replace(/"[^"`]*"|`[^"`]*`/g, ''))) return all;
  return `${keyword}${rest.slice(0, start)}, …${rest.slice(end)}`;
}

/** A quoted name, after a word that says that it is one; or else, as group 1, any other quote. */
const QUOTES =
  /(?:\b(?:relation|table|column|constraint|index|schema|database|view|sequence|type|function|trigger|role|user|field|key)(?<!duplicate key) |@)(?:"[\w$.-]+"|'[\w$.%-]+')| in '(?:field list|\w+ clause|select|where|on|set|order by|group by|having|insert into)'$|n't\b|(["'«»„“「])/gi;
/** What may stay after a value. */
const SAFE_END =
  /["'] (for key '[\w$.]+'|for column [\w$.`']+ at row \d+|at line \d+|is out of range for type [a-z ]+)$/;

/** Databases don't escape the values that they quote, so all goes from the first one on, apart from an end that we know. */
export function describeSqlError(message: string): string {
  for (const { 1: quote, index } of message.matchAll(QUOTES))
    if (quote) return `${message.slice(0, index)}? ${SAFE_END.exec(message)?.[1] ?? ''}`.trimEnd();
  return message;
}
