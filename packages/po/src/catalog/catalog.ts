import { fromJson, toCompact, toJson, type CatalogJson, type CompactCatalog } from './catalog-json.js';
import { stateOf } from './catalog-state.js';
import { escapeCodec, isUtf16, isUtf8, portableName, requireCodec } from '../files/charset.js';
import { checkEntry } from './check-entry.js';
import { merge, sync, type Changes, type UpdateChanges } from '../merge/combine.js';
import { Entry, linksOf, type EntryInit } from './entry.js';
import { headerOf, parseHeader, type HeaderInit, type HeaderParts } from '../header/header-parts.js';
import { Header } from '../header/header.js';
import { pluralFormsFor } from '../header/known-plural-forms.js';
import { languageOfPath } from './language-of-path.js';
import { setOf } from './list-of.js';
import { DEFAULT_PLURAL_FORMS, parsePluralRule, type PluralRule } from '../header/plural-rule.js';
import { PoError } from '../po-error.js';
import { encodeFile } from '../text/decode-file.js';
import { formatCatalog } from '../text/format-catalog.js';
import { update } from '../merge/update.js';

export interface CatalogInit extends HeaderParts {
  /** With `version`, makes the `project`. */
  domain?: string;
  version?: string;
  /** Sets both `created` and `revised`. Default now. */
  date?: Date;
  /** Where `writeCatalog` writes it by default. */
  filename?: string;
}

export interface WriteOptions {
  /** Lays every entry out as msgcat does. */
  reformat?: boolean;
  /** Leaves the obsolete entries out. */
  onlyActive?: boolean;
}

/** The first three add up to `total`, and are what `msgfmt --statistics` counts. */
export interface CatalogStats {
  translated: number;
  fuzzy: number;
  untranslated: number;
  total: number;
  obsolete: number;
}

/** A gettext catalog. What is not changed is written back byte for byte. `new Catalog()` has no header yet. */
export class Catalog {
  filename: string | undefined;
  readonly #state = stateOf(this);
  readonly header: Header = new Header(this.#state);
  #plural:
    | { readonly headerText: string; readonly filename: string | undefined; readonly rule: PluralRule }
    | undefined;

  /** A new catalog with a generated header. The plural rule defaults to the usual one of the language. */
  static create(init: CatalogInit | (CatalogInit & HeaderInit) = {}): Catalog {
    const { domain, version, date = new Date(), filename } = init;
    const project = [domain, version].filter(Boolean).join(' ') || undefined;
    const otherKeys = ['domain', 'version', 'date', 'filename'];
    const language = headerOf(init, {}, otherKeys).get('Language') || languageOfPath(filename ?? '');
    const pluralForms = pluralFormsFor(language ?? '') ?? DEFAULT_PLURAL_FORMS;
    const header = headerOf(
      init,
      { project, created: date, revised: date, language, pluralForms },
      otherKeys,
    );
    const catalog = Object.assign(new Catalog(), { filename });
    catalog.add({ msgid: '', msgstr: header.toString() });
    catalog.charset = init.charset ?? parseHeader(header).charset ?? 'UTF-8';
    return catalog;
  }

  /** Reads either JSON form. */
  static fromJSON(json: CatalogJson | CompactCatalog): Catalog {
    return fromJson(new Catalog(), json);
  }

  /** In file order, obsolete ones included, without the header. */
  get entries(): readonly Entry[] {
    return this.#state.list.messages();
  }

  /** The entries that have references. */
  get activeEntries(): Entry[] {
    return this.entries.filter((entry) => entry.isActive);
  }

  /** The header as an entry, for its comments and flags. */
  get headerEntry(): Entry | undefined {
    return this.#state.list.find('', undefined);
  }

  /** From the header, or else from a path such as `de.po` or `de/LC_MESSAGES/app.po`. */
  get language(): string | undefined {
    return this.header.get('Language') || languageOfPath(this.filename ?? '');
  }

  /** What the file is stored in. Setting it converts the catalog, and changes the header to match. */
  get charset(): string {
    return this.#state.storage.codec.name;
  }

  set charset(name: string) {
    const charset = portableName(name);
    const codec = requireCodec(charset);
    const wide = isUtf16(charset);
    const bom = wide || (isUtf8(charset) && isUtf8(this.charset) && this.#state.storage.bom);
    // Only a mark can tell of UTF-16, and MO files made from it are UTF-8.
    this.header.set('Content-Type', `text/plain; charset=${wide ? 'UTF-8' : charset}`);
    this.#state.storage = { codec, bom };
  }

  /** The line end of new and changed lines. */
  get eol(): string {
    return this.#state.eol;
  }

  set eol(eol: string) {
    if (!['\n', '\r\n', '\r'].includes(eol))
      throw new PoError('ERR_PO_OPTION', 'A line end must be LF, CRLF or CR');
    this.#state.eol = eol;
  }

  /** Throws if the plural rule can't be parsed, as `pluralIndex` does. */
  get nplurals(): number {
    return this.#pluralRule().nplurals;
  }

  pluralIndex(count: number): number {
    return this.#pluralRule().index(count);
  }

  /** A live entry. */
  find(msgid: string, msgctxt?: string): Entry | undefined {
    return msgid === '' && msgctxt === undefined ? undefined : this.#state.list.find(msgid, msgctxt);
  }

  /** Undefined if the translation is missing, fuzzy, obsolete or empty. */
  translate(msgid: string, options?: { count?: number; msgctxt?: string }): string | undefined {
    const entry = this.find(msgid, options?.msgctxt);
    if (!entry?.translated) return undefined;
    const form =
      options?.count === undefined || entry.msgidPlural === undefined ? 0 : this.pluralIndex(options.count);
    return (entry.msgstr[form] ?? entry.msgstr[0]) || undefined;
  }

  /** Throws on a duplicate. An entry that is in a catalog already is copied. */
  add(given: Entry | EntryInit): Entry {
    const entry = given instanceof Entry && !linksOf(given).owner ? given : new Entry(given);
    if (given.msgstr === undefined && entry.msgidPlural !== undefined)
      entry.msgstr = Array<string>(this.nplurals).fill('');
    checkEntry(entry);
    this.#state.list.add(entry);
    return entry;
  }

  /** The entry with this id and context. An obsolete one comes back to life, with its translation. */
  findOrAdd(given: Entry | EntryInit): Entry {
    const { list } = this.#state;
    const found = list.find(given.msgid, given.msgctxt) ?? list.findObsolete(given.msgid, given.msgctxt);
    if (found && !given.obsolete) found.obsolete = false;
    return found ?? this.add(given);
  }

  /** Takes an entry, or the id and context of a live one. False if it is not here. */
  remove(entryOrMsgid: Entry | string, msgctxt?: string): boolean {
    const entry = typeof entryOrMsgid === 'string' ? this.find(entryOrMsgid, msgctxt) : entryOrMsgid;
    return entry !== undefined && this.#state.list.remove(entry);
  }

  /** Returns how many references are left in the catalog. */
  removeReferencesTo(file: string): number {
    return this.entries.reduce((left, entry) => left + entry.removeReferencesTo(file), 0);
  }

  /** Returns how many references are left in the catalog. */
  keepReferencesTo(files: Iterable<string>): number {
    const kept = setOf(files);
    return this.entries.reduce((left, entry) => left + entry.keepReferencesTo(kept), 0);
  }

  /** Makes each entry with no reference obsolete, or removes it if it has no translation either. */
  retireUnreferenced(): void {
    const { list } = this.#state;
    for (const entry of this.entries.filter((each) => !each.isActive && !each.obsolete)) {
      if (entry.useless) {
        list.remove(entry);
        continue;
      }
      // Its translation is newer than that of an obsolete twin.
      const twin = list.findObsolete(entry.msgid, entry.msgctxt);
      if (twin) list.remove(twin);
      entry.obsolete = true;
    }
  }

  setRevisionDate(date: Date = new Date()): void {
    this.header.set('PO-Revision-Date', date);
  }

  stats(): CatalogStats {
    const stats = { translated: 0, fuzzy: 0, untranslated: 0, total: 0, obsolete: 0 };
    for (const entry of this.entries)
      stats[
        entry.obsolete ? 'obsolete' : !entry.msgstr[0] ? 'untranslated' : entry.fuzzy ? 'fuzzy' : 'translated'
      ]++;
    return { ...stats, total: this.entries.length - stats.obsolete };
  }

  /** Makes this hold just the source's live entries, keeping its own translations. */
  sync(source: Catalog): Changes {
    return sync(this, source);
  }

  /** Adds the source's live entries that this lacks. */
  merge(source: Catalog): Changes {
    return merge(this, source);
  }

  /** Follows a template as `msgmerge --previous` does: similar ids become fuzzy, and vanished ones obsolete. */
  update(template: Catalog): UpdateChanges {
    return update(this, template);
  }

  /** Each translated id with its first form. A key with a context is `context\x04id`. */
  toObject(): Record<string, string> {
    const forms = Object.entries(this.toCompactJSON().messages);
    return Object.setPrototypeOf(
      Object.fromEntries(forms.map(([key, text]) => [key, typeof text === 'string' ? text : text[0]])),
      null,
    );
  }

  /** Everything, down to the layout of the file. */
  toJSON(): CatalogJson {
    return toJson(this);
  }

  /** Only what look-ups need, for browsers. */
  toCompactJSON(): CompactCatalog {
    return toCompact(this);
  }

  toString({ reformat = false, onlyActive = false }: WriteOptions = {}): string {
    const { list, eol, trailer, storage } = this.#state;
    const entries = onlyActive ? list.all().filter((entry) => !entry.obsolete) : list.all();
    return formatCatalog(entries, {
      eol,
      trailer,
      reformat,
      codec: escapeCodec(storage.codec),
    });
  }

  /** The PO file, in its charset. */
  toBytes(options?: WriteOptions): Uint8Array {
    return encodeFile(this.toString(options), this.#state.storage);
  }

  #pluralRule(): PluralRule {
    const { headerText } = this.#state;
    const { filename } = this;
    if (this.#plural?.headerText !== headerText || this.#plural.filename !== filename) {
      const rule = parsePluralRule(this.header.get('Plural-Forms'), filename, this.language);
      this.#plural = { headerText, filename, rule };
    }
    return this.#plural.rule;
  }
}
