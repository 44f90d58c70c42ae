// Lists of what is safe. Judging by the sentence would leak the secret in "could not verify password: sunshine".
const SYSTEM_CODE =
  'E(?:CONN[A-Z]{5,7}|TIMEDOUT|NOTFOUND|AI_[A-Z]{4,8}|(?:HOST|NET)(?:UNREACH|DOWN)|ADDR[A-Z]{5,8}|PIPE|PROTO|ACCES|PERM|' +
  'NO(?:ENT|SPC|MEM|TDIR|TSUP|TCONN)|ISDIR|EXIST|[MN]FILE|BUSY|AGAIN|INVAL|IO|OF|ROFS|BADF|CANCELED)';
const CODES = [
  SYSTEM_CODE,
  '(?:UND_ERR|ERR|ER|CERT)_[A-Z_]{2,60}',
  '[A-Za-z]{0,40}(?:Error|Exception)',
  '(?:invalid|unauthorized|expired)_(?:grant|client|request|scope|token)|access_denied',
  '(?:HTTP )?[45]\\d\\d',
];
const FIRST_WORDS =
  'permission|access|connect|connection|network|socket|request|response|fetch|dial|getaddrinfo|certificate|signature|' +
  'operation|service|server|upstream|database|file|status|rate|quota|context|deadline|internal|timeout|timed|too|' +
  "no|not|cannot|can['’]t|could|couldn['’]t|unable|failed|error|unexpected|unknown|unsupported|unavailable|bad|" +
  'invalid|malformed|missing|empty|required|must|expired|revoked|denied|refused|forbidden|unauthorized|aborted|' +
  'already|does|is|has|was|the';
/** Alone, these are also what people choose as a password. */
const SUBJECT = '(?:(?:jwt|token|key|secret|password|user|account|session|read|write) )?';
const END = '(?=[.:,;)]?(?:\\s|$)|\\\\{0,7}["\'](?!\\w))';

const CODE = new RegExp(`(?:(?:read|write) )?(?:${CODES.join('|')})${END}`, 'y');
const PHRASE = new RegExp(`${SUBJECT}(?:${FIRST_WORDS})${END}`, 'iy');

/** Whether what follows a colon is why something failed. Words count only where the name is part of a sentence. */
export function isCauseAt(text: string, at: number, inSentence: boolean): boolean {
  CODE.lastIndex = PHRASE.lastIndex = at;
  return CODE.test(text) || (inSentence && PHRASE.test(text));
}
