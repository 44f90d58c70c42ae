import { charsetIn, isUtf16, isUtf8, requireCodec } from '../files/charset.js';
import { EntryList } from './entry-list.js';
import { Entry } from './entry.js';
import { PoError } from '../po-error.js';
import type { Storage } from '../text/decode-file.js';

// Not a WeakMap, whose values outlive V8's quick collections: that doubled the time to parse many small files.
const STATE = Symbol('state');

export function stateOf(catalog: object): CatalogState {
  const holder = catalog as { [STATE]?: CatalogState };
  return holder[STATE] ?? Object.defineProperty(holder, STATE, { value: new CatalogState() })[STATE]!;
}

/** What a catalog holds, open to this package's readers and writers. */
class CatalogState {
  readonly list = new EntryList();
  eol = '\n';
  /** The blank lines and comments after the last entry. */
  trailer = '';
  /** How the file was stored, which holds for as long as the header declares the same charset. */
  #stored: { readonly storage: Storage; readonly declared: string | undefined } | undefined;

  get headerText(): string {
    return this.list.find('', undefined)?.msgstr[0] ?? '';
  }

  set headerText(text: string) {
    const header = this.list.find('', undefined);
    if (header) header.msgstr[0] = text;
    else this.list.add(new Entry({ msgid: '', msgstr: text }));
  }

  get storage(): Storage {
    const declared = charsetIn(this.headerText);
    if (this.#stored && this.#stored.declared === declared) return this.#stored.storage;
    const charset = declared ?? 'UTF-8';
    if (isUtf16(charset))
      throw new PoError(
        'ERR_PO_CHARSET',
        "A header cannot declare {charset}; set the catalog's charset instead",
        { charset },
      );
    return { codec: requireCodec(charset), bom: isUtf8(charset) && (this.#stored?.storage.bom ?? false) };
  }

  /** Set this once the header is in place. */
  set storage(storage: Storage) {
    this.#stored = { storage, declared: charsetIn(this.headerText) };
  }
}
