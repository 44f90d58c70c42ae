import { PoError } from '../po-error.js';
import { fold, STANDARD } from './header.js';
import type { Contact, HeaderInit, HeaderParts } from './header-parts.js';

const CONTACT_PART = /^(report-msgid-bugs-to|last-translator|language-team)-(name|mail)$/;

/** Whether a key names a field as a header spells it, and not a part. */
export function isFieldName(key: string): boolean {
  if (key === 'language') return false;
  return (
    key.includes('-') ||
    /^x-/.test(fold(key)) ||
    CONTACT_PART.test(fold(key)) ||
    STANDARD.some((name) => fold(name) === fold(key))
  );
}

export function formatContact({ name, mail }: Contact): string {
  return [name, mail && `<${mail}>`].filter(Boolean).join(' ');
}

/** The fields that are given by name: beside the parts, in `extended` and in `extra`. */
export function namedFields(given: HeaderParts): [name: string, value: string | Date][] {
  const { extended = [], extra = {}, charset } = given as HeaderInit;
  if (!Array.isArray(extended) || extended.length % 2 !== 0)
    throw new PoError('ERR_PO_HEADER', '"extended" must be a list of names and values in turn');
  const fields: [string, string | Date][] = [];
  const contacts = new Map<string, Contact>();
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || value === null || !isFieldName(key)) continue;
    const [, field, part] = CONTACT_PART.exec(fold(key)) ?? [];
    if (field) contacts.set(field, { ...contacts.get(field), [part!]: value });
    // Locale::PO::Utils gives the charset apart from the type.
    else if (fold(key) === 'content-type' && !/charset=/i.test(value))
      fields.push([key, `${value}; charset=${charset ?? 'UTF-8'}`]);
    else fields.push([key, typeof value === 'number' ? String(value) : value]);
  }
  for (const [field, contact] of contacts) fields.push([field, formatContact(contact)]);
  for (let at = 0; at < extended.length; at += 2) fields.push([extended[at], extended[at + 1]]);
  return [...fields, ...Object.entries(extra ?? {}).filter(([, value]) => value !== undefined)];
}
