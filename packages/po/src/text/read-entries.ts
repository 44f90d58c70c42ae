import { requireCodec } from '../files/charset.js';
import type { Entry, Links } from '../catalog/entry.js';
import { splitFlags } from '../catalog/flags.js';
import { Scanner, type Token } from './scanner.js';
import { Source } from './source.js';

/** Given by the caller, because `Entry.parse` reads through this file. */
export interface EntryMaker {
  blank(): Entry;
  linksOf(entry: Entry): Links;
}

/** Told of each field as it is read, with the offset at which its text ends. */
export type OnField = (field: string, end: number) => void;

/** Reads every entry, and returns the offset at which the last one ends. Only comments can follow that. */
export function readEntries(
  source: Source,
  maker: EntryMaker,
  onEntry: (entry: Entry) => void,
  onField?: OnField,
): number {
  const scanner = new Scanner(source);
  for (let start = 0; ;) {
    const entry = readEntry(scanner, maker.blank(), onField);
    if (!entry) return start;
    const links = maker.linksOf(entry);
    links.source = source;
    links.start = start;
    links.end = start = scanner.endOfRead();
    onEntry(entry);
  }
}

export function readOneEntry(
  text: string,
  maker: EntryMaker,
  codec = requireCodec('UTF-8'),
  onField?: OnField,
): Entry {
  const source = new Source(text, codec);
  const entries: Entry[] = [];
  readEntries(source, maker, (entry) => entries.push(entry), onField);
  return entries.length === 1
    ? entries[0]!
    : new Scanner(source).fail('Expected one entry, but found {count}', { count: entries.length });
}

function readEntry(scanner: Scanner, entry: Entry, onField: OnField | undefined): Entry | undefined {
  while (scanner.token === 'comment' || (scanner.previous && scanner.token !== 'end')) {
    const field = scanner.token === 'comment' ? readComment(scanner, entry) : readPrevious(scanner, entry);
    onField?.(field, scanner.endOfRead());
  }
  if (scanner.token === 'end') return undefined;

  const { obsolete, position } = scanner;
  const msgctxt = readField(scanner, 'msgctxt', obsolete, onField);
  const msgid = readField(scanner, 'msgid', obsolete, onField) ?? scanner.fail('Expected msgid');
  entry.rename(msgid, msgctxt);
  entry.obsolete = obsolete;
  entry.msgidPlural = readField(scanner, 'msgid_plural', obsolete, onField);
  readTranslations(scanner, entry, position, onField);
  return entry;
}

function readField(
  scanner: Scanner,
  keyword: Token,
  obsolete: boolean,
  onField: OnField | undefined,
): string | undefined {
  if (scanner.token !== keyword || scanner.previous) return undefined;
  if (scanner.obsolete !== obsolete) scanner.fail('Only some lines of this entry start with #~');
  scanner.readKeyword();
  const value = scanner.readStrings(obsolete, false);
  onField?.(keyword, scanner.endOfRead());
  return value;
}

function readTranslations(
  scanner: Scanner,
  entry: Entry,
  entryAt: number,
  onField: OnField | undefined,
): void {
  const plural = entry.msgidPlural !== undefined;
  if (scanner.token !== 'msgstr' || scanner.previous) scanner.fail('This entry has no msgstr', {}, entryAt);
  for (let form = 0; scanner.token === 'msgstr' && !scanner.previous; form++) {
    const at = scanner.position;
    if (scanner.obsolete !== entry.obsolete) scanner.fail('Only some lines of this entry start with #~');
    const index = scanner.readKeyword();
    if (plural && index !== form)
      scanner.fail('Expected msgstr[{form}], as the entry has a msgid_plural', { form }, at);
    if (!plural && index !== undefined) scanner.fail('msgstr[{index}] needs a msgid_plural', { index }, at);
    if (!plural && form > 0) scanner.fail('This entry already has a msgstr', {}, at);
    entry.msgstr[form] = scanner.readStrings(entry.obsolete, false);
    onField?.(plural ? `msgstr[${form}]` : 'msgstr', scanner.endOfRead());
  }
}

/** Flags are read now, as look-ups need them. The other comments wait for `readNotes`. */
function readComment(scanner: Scanner, entry: Entry): string {
  const kind = scanner.peek(1);
  if (kind !== ',' && kind !== '!') {
    scanner.skipComment();
    return kind === ':' ? '#:' : kind === '.' ? '#.' : '#';
  }
  const text = scanner.readComment().slice(2);
  let flags = scanner.flagLines.get(text);
  if (!flags) scanner.flagLines.set(text, (flags = splitFlags(text)));
  if (entry.flags.length === 0) entry.flags = flags.slice();
  else for (const flag of flags) entry.flags.push(flag);
  return '#,';
}

function readPrevious(scanner: Scanner, entry: Entry): string {
  const { token, obsolete } = scanner;
  const field =
    token === 'msgctxt'
      ? 'previousMsgctxt'
      : token === 'msgid'
        ? 'previousMsgid'
        : token === 'msgid_plural'
          ? 'previousMsgidPlural'
          : undefined;
  if (!field || entry[field] !== undefined)
    return scanner.fail('After #| expected msgctxt, msgid or msgid_plural, once each');
  scanner.readKeyword();
  entry[field] = scanner.readStrings(obsolete, true);
  if (entry.previousMsgid === undefined && !(scanner.previous && scanner.token === 'msgid'))
    scanner.fail('Expected #| msgid');
  return `#| ${token}`;
}
