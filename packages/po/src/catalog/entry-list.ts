import { linksOf, type Entry, type Identity } from './entry.js';
import { excerpt, PoError } from '../po-error.js';

/** The key of a message, as in an MO file. */
export function keyOf(msgid: string, msgctxt: string | undefined): string {
  return msgctxt === undefined ? msgid : `${msgctxt}\x04${msgid}`;
}

export function splitKey(key: string): { msgid: string; msgctxt: string | undefined } {
  const at = key.indexOf('\x04');
  return { msgid: key.slice(at + 1), msgctxt: at < 0 ? undefined : key.slice(0, at) };
}

/** A catalog's entries in file order, the header among them, indexed by key. */
export class EntryList {
  readonly #live = new Map<string, Entry>();
  readonly #obsolete = new Map<string, Entry>();
  #ordered: Entry[] = [];
  // Changes are put in order on the next read, so that a run of them takes linear time.
  readonly #added = new Set<Entry>();
  readonly #removed = new Set<Entry>();
  #messages: readonly Entry[] | undefined;

  find(msgid: string, msgctxt: string | undefined): Entry | undefined {
    return this.#live.get(keyOf(msgid, msgctxt));
  }

  findObsolete(msgid: string, msgctxt: string | undefined): Entry | undefined {
    return this.#obsolete.get(keyOf(msgid, msgctxt));
  }

  all(): readonly Entry[] {
    if (this.#added.size + this.#removed.size === 0) return this.#ordered;
    const kept = this.#ordered.filter((entry) => !this.#removed.has(entry));
    const added = [...this.#added];
    // As gettext keeps them: the header first, and the obsolete entries last.
    const end = kept.findLastIndex((entry) => !entry.obsolete) + 1;
    this.#ordered = added
      .filter((entry) => entry.isHeader)
      .concat(
        kept.slice(0, end),
        added.filter((entry) => !entry.obsolete && !entry.isHeader),
        kept.slice(end),
        added.filter((entry) => entry.obsolete),
      );
    this.#added.clear();
    this.#removed.clear();
    return this.#ordered;
  }

  /** Every entry but the header. */
  messages(): readonly Entry[] {
    return (this.#messages ??= Object.freeze(this.all().filter((entry) => !entry.isHeader)));
  }

  /** For readers, which give entries in their final order. Returns the live entry that has its key, if one does. */
  append(entry: Entry): Entry | undefined {
    const twin = this.#index(entry);
    if (!twin) this.#ordered.push(entry);
    return twin;
  }

  add(entry: Entry): void {
    this.#refuseTwin(entry);
    this.#index(entry);
    this.#added.add(entry);
    this.#messages = undefined;
  }

  remove(entry: Entry): boolean {
    if (linksOf(entry).owner !== this) return false;
    linksOf(entry).owner = undefined;
    this.#unindex(entry);
    if (!this.#added.delete(entry)) this.#removed.add(entry);
    this.#messages = undefined;
    return true;
  }

  /** Holds just these entries, in this order. */
  replace(entries: readonly Entry[]): void {
    for (const entry of this.all()) linksOf(entry).owner = undefined;
    this.#live.clear();
    this.#obsolete.clear();
    this.#ordered = [];
    this.#messages = undefined;
    for (const entry of entries) if (this.append(entry)) throw duplicateError(entry);
  }

  /** Called by an entry before it takes a new identity. */
  rekey(entry: Entry, next: Identity): void {
    const key = keyOf(next.msgid, next.msgctxt);
    if (key !== keyOf(entry.msgid, entry.msgctxt)) this.#refuseTwin(next);
    else if (!next.obsolete && (this.#live.get(key) ?? entry) !== entry) throw duplicateError(next);
    this.#unindex(entry);
    (next.obsolete ? this.#obsolete : this.#live).set(key, entry);
    if (key === '' || entry.isHeader) this.#messages = undefined;
  }

  /** gettext counts an obsolete entry as a duplicate too. We read such a file, but never make one. */
  #refuseTwin(identity: Identity): void {
    const { msgid, msgctxt } = identity;
    if (this.find(msgid, msgctxt)) throw duplicateError(identity);
    if (this.findObsolete(msgid, msgctxt)) {
      throw new PoError(
        'ERR_PO_DUPLICATE',
        'The catalog already has the msgid "{msgid}" as an obsolete entry; revive or remove that',
        { msgid: excerpt(msgid) },
      );
    }
  }

  #index(entry: Entry): Entry | undefined {
    const key = keyOf(entry.msgid, entry.msgctxt);
    const twin = entry.obsolete ? undefined : this.#live.get(key);
    if (twin) return twin;
    (entry.obsolete ? this.#obsolete : this.#live).set(key, entry);
    linksOf(entry).owner = this;
    return undefined;
  }

  #unindex(entry: Entry): void {
    const [index, key] = [entry.obsolete ? this.#obsolete : this.#live, keyOf(entry.msgid, entry.msgctxt)];
    if (index.get(key) === entry) index.delete(key);
  }
}

export function duplicateError({ msgid, msgctxt }: Identity): PoError {
  return msgctxt === undefined
    ? new PoError('ERR_PO_DUPLICATE', 'The catalog already has the msgid "{msgid}"', {
        msgid: excerpt(msgid),
      })
    : new PoError(
        'ERR_PO_DUPLICATE',
        'The catalog already has the msgid "{msgid}" in the context "{msgctxt}"',
        { msgid: excerpt(msgid), msgctxt: excerpt(msgctxt) },
      );
}
