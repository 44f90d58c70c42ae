import type { Entry } from './entry.js';
import { excerpt, PoError } from '../po-error.js';

const OPTIONAL_TEXTS = [
  'msgctxt',
  'msgidPlural',
  'previousMsgctxt',
  'previousMsgid',
  'previousMsgidPlural',
] as const;
const LISTS = ['msgstr', 'comments', 'automatic', 'references', 'flags'] as const;

/** Throws unless the entry can be written, and would read back the same. */
export function checkEntry(entry: Entry): void {
  const field = wrongField(entry);
  if (!field) return;
  throw new PoError('ERR_PO_ENTRY', 'The entry "{msgid}" has a "{field}" that a catalog cannot hold', {
    msgid: excerpt(String(entry.msgid)),
    field,
  });
}

function wrongField(entry: Entry): string | undefined {
  if (typeof entry.msgid !== 'string' || entry.msgid.includes('\x04')) return 'msgid';
  for (const field of OPTIONAL_TEXTS)
    if (entry[field] !== undefined && typeof entry[field] !== 'string') return field;
  for (const field of LISTS)
    if (!Array.isArray(entry[field]) || entry[field].some((text) => typeof text !== 'string')) return field;
  for (const field of [...OPTIONAL_TEXTS, 'msgstr'] as const)
    if (String(entry[field]).includes('\x04')) return field;
  if (entry.msgstr.length === 0 || (entry.msgstr.length > 1 && entry.msgidPlural === undefined))
    return 'msgstr';
  if (entry.references.some((reference) => /^$|[\r\n\u2068\u2069]/.test(reference))) return 'references';
  if (entry.flags.some((flag) => /^$|[\r\n,]/.test(flag))) return 'flags';
  if (entry.previousMsgid === undefined && (entry.previousMsgctxt ?? entry.previousMsgidPlural) !== undefined)
    return 'previousMsgid';
  return undefined;
}
