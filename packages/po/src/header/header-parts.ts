import { warnOfUnknownKeys } from '@log-message/base/internal';
import { charsetIn } from '../files/charset.js';
import { fold, Header, STANDARD } from './header.js';
import { formatContact, isFieldName, namedFields } from './named-fields.js';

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
  /** The other fields, and the text of any that its part can't hold whole, by their full names. */
  extra?: Record<string, string>;
}

/** Parts, or fields by their own names, or by those of Locale::PO::Utils such as `Last-Translator-Name`. */
export interface HeaderInit extends HeaderParts {
  [name: `${string}-${string}`]: string | Date | undefined;
  Language?: string;
  /** More fields, as name, value, name, value. */
  extended?: readonly string[];
}

const FIELDS = {
  project: 'Project-Id-Version',
  bugs: 'Report-Msgid-Bugs-To',
  created: 'POT-Creation-Date',
  revised: 'PO-Revision-Date',
  translator: 'Last-Translator',
  team: 'Language-Team',
  language: 'Language',
  charset: 'Content-Type',
  pluralForms: 'Plural-Forms',
} as const;
const PARTS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];
const KEYS = [...PARTS, 'extra', 'extended'];

/** A `Date` has no zone, so one that was read remembers its text. */
const writtenDates = new WeakMap<Date, { readonly time: number; readonly text: string }>();

/** A header's text. With no parts, it has just MIME-Version, Content-Type and Content-Transfer-Encoding. */
export function buildHeader(parts: HeaderParts | HeaderInit = {}): string {
  return headerOf(parts).toString();
}

/** `defaults` give way to whatever names their field. */
export function headerOf(
  given: HeaderParts,
  defaults: HeaderParts = {},
  otherKeys: readonly string[] = [],
): Header {
  const others = Object.entries(given).filter(([key]) => !isFieldName(key));
  warnOfUnknownKeys(Object.fromEntries(others), [...KEYS, ...otherKeys]);
  const fields = new Map<string, [name: string, value: string | Date]>();
  for (const [name, value] of [...textsOf(defaults), ...textsOf(given)])
    fields.set(fold(name), [name, value]);
  for (const [name, value] of namedFields(given)) {
    // A part that was changed after `parseHeader` beats the text that was kept beside it.
    const part = PARTS.find((each) => fold(FIELDS[each]) === fold(name));
    const read = part && given[part] !== undefined ? partsOf(new Header().set(name, value))[part] : undefined;
    if (!part || given[part] === undefined || JSON.stringify(read) === JSON.stringify(given[part]))
      fields.set(fold(name), [name, value]);
  }

  const header = new Header();
  for (const name of STANDARD) {
    const value = fields.get(fold(name))?.[1] ?? ALWAYS[name];
    if (value !== undefined) header.set(name, value);
  }
  for (const [name, value] of fields.values()) header.set(name, value);
  return header;
}

const ALWAYS: Readonly<Record<string, string>> = {
  'MIME-Version': '1.0',
  'Content-Type': 'text/plain; charset=UTF-8',
  'Content-Transfer-Encoding': '8bit',
};

function textsOf(parts: HeaderParts): [name: string, value: string | Date][] {
  return PARTS.flatMap((part): [string, string | Date][] => {
    const value = parts[part];
    if (value === undefined || (value === null && part === 'charset')) return [];
    if (part === 'charset') return [[FIELDS[part], `text/plain; charset=${String(value)}`]];
    if (!(value instanceof Date))
      return [[FIELDS[part], value && typeof value === 'object' ? formatContact(value) : value]];
    const written = writtenDates.get(value);
    return [[FIELDS[part], written?.time === value.getTime() ? written.text : value]];
  });
}

/** The parts that a header has. `buildHeader` gives every field back from them. */
export function parseHeader(text: string | Header): HeaderParts {
  const header = new Header(text.toString());
  const parts = partsOf(header);
  const rebuilt = headerOf(parts);
  // A line of prose with a colon in it is no field.
  const extra = [...header].filter(
    ([name, value]) => !/\s/.test(name) && header.get(name) === value && rebuilt.get(name) !== value,
  );
  return extra.length > 0 ? { ...parts, extra: Object.fromEntries(extra) } : parts;
}

function partsOf(header: Header): HeaderParts {
  const dateOf = (name: string): Date | undefined => {
    const date = header.getDate(name);
    if (date) writtenDates.set(date, { time: date.getTime(), text: header.get(name)! });
    return date;
  };
  const parts: HeaderParts = {
    project: header.get(FIELDS.project),
    bugs: parseContact(header.get(FIELDS.bugs)),
    created: dateOf(FIELDS.created),
    revised: dateOf(FIELDS.revised),
    translator: parseContact(header.get(FIELDS.translator)),
    team: parseContact(header.get(FIELDS.team)),
    language: header.get(FIELDS.language),
    charset: charsetIn((header.get(FIELDS.charset) ?? '').replace(/["']/g, '')),
    pluralForms: header.get(FIELDS.pluralForms),
  };
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value));
}

function parseContact(text: string | undefined): Contact | undefined {
  if (!text) return undefined;
  const [, name, mail] =
    /^([^<]*)<([^>]*)>/.exec(text) ?? (/^\S+@\S+$/.test(text) ? [text, '', text] : [text, text]);
  return { ...(name?.trim() && { name: name.trim() }), ...(mail && { mail }) };
}
