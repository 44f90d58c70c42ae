import { charsetIn } from '../files/charset.js';
import { Header } from './header.js';

export interface Contact {
  name?: string;
  mail?: string;
}

/** A header, taken apart. */
export interface HeaderParts {
  /** The project's name and version. */
  project?: string;
  bugs?: Contact;
  created?: Date;
  revised?: Date;
  translator?: Contact;
  team?: Contact;
  language?: string;
  /** Default UTF-8. */
  charset?: string;
  /** Such as `nplurals=2; plural=(n != 1);`. */
  pluralForms?: string;
  /** The `X-` fields, by their full names. */
  extra?: Record<string, string>;
}

/** A header's text. With no parts, it has just MIME-Version, Content-Type and Content-Transfer-Encoding. */
export function buildHeader(parts: HeaderParts = {}): string {
  const fields: [string, string | Date | undefined][] = [
    ['Project-Id-Version', parts.project],
    ['Report-Msgid-Bugs-To', formatContact(parts.bugs)],
    ['POT-Creation-Date', parts.created],
    ['PO-Revision-Date', parts.revised],
    ['Last-Translator', formatContact(parts.translator)],
    ['Language-Team', formatContact(parts.team)],
    ['Language', parts.language],
    ['MIME-Version', '1.0'],
    ['Content-Type', `text/plain; charset=${parts.charset ?? 'UTF-8'}`],
    ['Content-Transfer-Encoding', '8bit'],
    ['Plural-Forms', parts.pluralForms],
    ...Object.entries(parts.extra ?? {}),
  ];
  const header = new Header();
  for (const [name, value] of fields) if (value !== undefined) header.set(name, value);
  return header.toString();
}

/** The parts that a header has. */
export function parseHeader(text: string | Header): HeaderParts {
  const header = new Header(text.toString());
  const extra = [...header].filter(([name]) => /^x-/i.test(name));
  const parts: HeaderParts = {
    project: header.get('Project-Id-Version'),
    bugs: parseContact(header.get('Report-Msgid-Bugs-To')),
    created: header.getDate('POT-Creation-Date'),
    revised: header.getDate('PO-Revision-Date'),
    translator: parseContact(header.get('Last-Translator')),
    team: parseContact(header.get('Language-Team')),
    language: header.get('Language'),
    charset: charsetIn(header.get('Content-Type') ?? ''),
    pluralForms: header.get('Plural-Forms'),
    extra: extra.length > 0 ? Object.fromEntries(extra) : undefined,
  };
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value));
}

function formatContact(contact: Contact | undefined): string | undefined {
  return contact && [contact.name, contact.mail && `<${contact.mail}>`].filter(Boolean).join(' ');
}

function parseContact(text: string | undefined): Contact | undefined {
  if (!text) return undefined;
  const [, name, mail] =
    /^([^<]*)<([^>]*)>/.exec(text) ?? (/^\S+@\S+$/.test(text) ? [text, '', text] : [text, text]);
  return { ...(name?.trim() && { name: name.trim() }), ...(mail && { mail }) };
}
