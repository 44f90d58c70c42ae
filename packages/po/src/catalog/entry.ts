import { warnOfUnknownKeys } from '@log-message/base/internal';
import { listOf, setOf } from './list-of.js';
import { formatOf } from './flags.js';
import { PoError } from '../po-error.js';
import { formatEntry } from '../text/format-entry.js';
import { readOneEntry, type EntryMaker } from '../text/read-entries.js';
import { readNotes, type Notes } from '../text/read-notes.js';
import type { Source } from '../text/source.js';

/** The parts of an entry. */
export interface EntryInit {
  msgid: string;
  /** Absent is not the same as empty. */
  msgctxt?: string;
  msgidPlural?: string;
  msgstr?: string | readonly string[];
  comments?: readonly string[];
  automatic?: readonly string[];
  references?: readonly string[];
  flags?: readonly string[];
  fuzzy?: boolean;
  obsolete?: boolean;
  previousMsgctxt?: string;
  previousMsgid?: string;
  previousMsgidPlural?: string;
}

const KEYS: readonly (keyof EntryInit)[] = [
  'msgid',
  'msgctxt',
  'msgidPlural',
  'msgstr',
  'comments',
  'automatic',
  'references',
  'flags',
  'fuzzy',
  'obsolete',
  'previousMsgctxt',
  'previousMsgid',
  'previousMsgidPlural',
];

/** What makes an entry unique in its catalog. */
export interface Identity {
  readonly msgid: string;
  readonly msgctxt: string | undefined;
  readonly obsolete: boolean;
}

/** Where an entry was read from, and which list holds it. */
export interface Links {
  source: Source | undefined;
  start: number;
  end: number;
  owner: { rekey(entry: Entry, next: Identity): void } | undefined;
}

/** For this package alone. */
export let linksOf: (entry: Entry) => Links;

const copy = (list: readonly string[] | undefined): string[] =>
  list === undefined ? [] : listOf(list).slice();

/** One message of a catalog. Change its fields freely: only what differs is written anew. */
export class Entry {
  declare msgidPlural: string | undefined;
  /** The translation, or one for each plural form. */
  declare msgstr: string[];
  /** Every flag as written, `fuzzy` and the formats included. */
  declare flags: string[];
  declare previousMsgctxt: string | undefined;
  declare previousMsgid: string | undefined;
  declare previousMsgidPlural: string | undefined;
  #msgstr: string[];
  #flags: string[];
  #msgid: string;
  #msgctxt: string | undefined;
  #obsolete: boolean;
  /** Read from the source on first use: most programs never look, and they are half of an entry's memory. */
  #knownNotes: Notes | undefined;
  readonly #links: Links = { source: undefined, start: 0, end: 0, owner: undefined };

  // Each entry has these as its own, so that they are still listed and copied as its plain fields are.
  // Defining them takes about a quarter of `parsePo`'s time.
  static readonly #MSGSTR = {
    enumerable: true,
    configurable: true,
    get(this: Entry): string[] {
      return this.#msgstr;
    },
    set(this: Entry, texts: string[]): void {
      this.#msgstr = listOf(texts);
    },
  };
  static readonly #FLAGS = {
    enumerable: true,
    configurable: true,
    get(this: Entry): string[] {
      return this.#flags;
    },
    set(this: Entry, flags: string[]): void {
      this.#flags = listOf(flags);
    },
  };

  static {
    linksOf = (entry) => entry.#links;
  }

  /** Takes its own copy of the parts, so `new Entry(other)` clones. */
  constructor(init: EntryInit) {
    if (typeof init?.msgid !== 'string') throw new PoError('ERR_PO_ENTRY', 'An entry needs a msgid');
    if (init !== BLANK && !(init instanceof Entry)) warnOfUnknownKeys(init, KEYS);
    this.#msgid = init.msgid;
    this.#msgctxt = init.msgctxt;
    this.#obsolete = init.obsolete ?? false;
    this.msgidPlural = init.msgidPlural;
    const msgstr = init.msgstr ?? (init.msgidPlural === undefined ? '' : ['', '']);
    this.#msgstr = typeof msgstr === 'string' ? [msgstr] : copy(msgstr);
    Object.defineProperty(this, 'msgstr', Entry.#MSGSTR);
    if (init.comments ?? init.automatic ?? init.references) {
      this.#knownNotes = {
        comments: copy(init.comments),
        automatic: copy(init.automatic),
        references: [...setOf(init.references ?? [])],
      };
    }
    this.#flags = copy(init.flags);
    Object.defineProperty(this, 'flags', Entry.#FLAGS);
    this.previousMsgctxt = init.previousMsgctxt;
    this.previousMsgid = init.previousMsgid;
    this.previousMsgidPlural = init.previousMsgidPlural;
    if (init.fuzzy !== undefined) this.fuzzy = init.fuzzy;
  }

  /** Reads the text of exactly one entry. */
  static parse(text: string): Entry {
    return readOneEntry(text, entryMaker);
  }

  /** Changing this, `msgctxt` or `obsolete` throws if it would make a duplicate in the entry's catalog. */
  get msgid(): string {
    return this.#msgid;
  }

  set msgid(msgid: string) {
    this.rename(msgid, this.#msgctxt);
  }

  get msgctxt(): string | undefined {
    return this.#msgctxt;
  }

  set msgctxt(msgctxt: string | undefined) {
    this.rename(this.#msgid, msgctxt);
  }

  get obsolete(): boolean {
    return this.#obsolete;
  }

  set obsolete(obsolete: boolean) {
    this.#links.owner?.rekey(this, { msgid: this.#msgid, msgctxt: this.#msgctxt, obsolete });
    this.#obsolete = obsolete;
  }

  /** The translator's comments (`# `), one a line. */
  get comments(): string[] {
    return this.#notes.comments;
  }

  set comments(comments: string[]) {
    this.#notes.comments = listOf(comments);
  }

  /** The comments taken from the source code (`#.`). */
  get automatic(): string[] {
    return this.#notes.automatic;
  }

  set automatic(automatic: string[]) {
    this.#notes.automatic = listOf(automatic);
  }

  /** Places in the source code, as `file:line`. */
  get references(): string[] {
    return this.#notes.references;
  }

  set references(references: string[]) {
    const [list, unique] = [listOf(references), setOf(references)];
    this.#notes.references = unique.size < list.length ? [...unique] : list;
  }

  get #notes(): Notes {
    const { source, start, end } = this.#links;
    return (this.#knownNotes ??= readNotes(source?.text.slice(start, end) ?? '', source?.codec));
  }

  get fuzzy(): boolean {
    return this.flags.includes('fuzzy');
  }

  set fuzzy(fuzzy: boolean) {
    if (fuzzy !== this.fuzzy)
      this.flags = fuzzy ? ['fuzzy', ...this.flags] : this.flags.filter((flag) => flag !== 'fuzzy');
  }

  get isHeader(): boolean {
    return this.#msgid === '' && this.#msgctxt === undefined && !this.#obsolete;
  }

  /** It has references, or is the header. */
  get isActive(): boolean {
    return this.references.length > 0 || this.isHeader;
  }

  /** It has no references and no translation. */
  get useless(): boolean {
    return !this.isActive && this.msgstr.every((text) => text === '');
  }

  /** Whether look-ups and MO files use it: it is live, not fuzzy and not empty. */
  get translated(): boolean {
    return Boolean(this.msgstr[0]) && !this.#obsolete && !this.fuzzy;
  }

  /** Changes the id and the context in one step. */
  rename(msgid: string, msgctxt: string | undefined): void {
    this.#links.owner?.rekey(this, { msgid, msgctxt, obsolete: this.#obsolete });
    this.#msgid = msgid;
    this.#msgctxt = msgctxt;
  }

  /** For `c`: true with `c-format`, false with `no-c-format`, and otherwise undefined. */
  getFormat(language: string): boolean | undefined {
    const flag = this.flags.findLast((each) => formatOf(each) === language);
    return flag === undefined ? undefined : !/^(no|impossible)-/.test(flag);
  }

  setFormat(language: string, state: boolean | undefined): void {
    if (state === this.getFormat(language)) return;
    this.flags = this.flags.filter((flag) => formatOf(flag) !== language);
    if (state !== undefined) this.flags.push(`${state ? '' : 'no-'}${language}-format`);
  }

  /** Adds those of the `file:line` places that it lacks. */
  addReferences(...references: string[]): void {
    for (const reference of references)
      if (!this.references.includes(reference)) this.references.push(reference);
  }

  /** Returns how many references are left. */
  removeReferencesTo(file: string): number {
    this.references = this.references.filter((reference) => fileOf(reference) !== file);
    return this.references.length;
  }

  /** Returns how many references are left. */
  keepReferencesTo(files: Iterable<string>): number {
    const kept = setOf(files);
    this.references = this.references.filter((reference) => kept.has(fileOf(reference)));
    return this.references.length;
  }

  /** The entry's lines, laid out as msgcat does. */
  toString(): string {
    return formatEntry(this);
  }

  /** Its parts, less the absent and empty ones. */
  toJSON(): EntryInit {
    const parts = {
      msgctxt: this.#msgctxt,
      msgid: this.#msgid,
      ...(this as object),
      ...this.#notes,
      obsolete: this.#obsolete || undefined,
    };
    const given = Object.entries(parts).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== undefined,
    );
    return structuredClone(Object.fromEntries(given)) as unknown as EntryInit;
  }
}

function fileOf(reference: string): string {
  return reference.replace(/:\d+(?::\d+|\(.*\))?$/, '');
}

// Several fields are accessors, which Node would leave out when printing an entry.
Object.defineProperty(Entry.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value: Entry.prototype.toJSON,
});

const BLANK = { msgid: '' };
export const entryMaker: EntryMaker = { blank: () => new Entry(BLANK), linksOf: (entry) => linksOf(entry) };
