import { stateOf } from '../catalog/catalog-state.js';
import type { Catalog } from '../catalog/catalog.js';
import { Entry } from '../catalog/entry.js';
import { flagsOfTranslators } from '../catalog/flags.js';

export interface Changes {
  added: Entry[];
  removed: Entry[];
}

/** `added` entries have no translation yet, and `removed` ones had none. */
export interface UpdateChanges extends Changes {
  /** Entries with a translation that now needs a look. */
  fuzzy: Entry[];
  obsolete: Entry[];
}

export function liveEntries(catalog: Catalog): Entry[] {
  return catalog.entries.filter((entry) => !entry.obsolete);
}

export function merge(target: Catalog, source: Catalog): Changes {
  const nplurals = target.nplurals;
  // One language's translations are no use in another's catalog.
  const [ours, theirs] = [target, source].map((catalog) => catalog.language?.toLowerCase().split(/[-_@]/));
  const foreign = ours !== undefined && theirs !== undefined && ours[0] !== theirs[0];
  const otherRegion = ours !== undefined && theirs !== undefined && String(ours) !== String(theirs);

  const missing = liveEntries(source).filter((entry) => !target.find(entry.msgid, entry.msgctxt));
  const added = missing.map((model) => {
    // gettext refuses a live entry beside an obsolete twin, and the twin has a translation to keep.
    const twin = stateOf(target).list.findObsolete(model.msgid, model.msgctxt);
    if (twin) {
      target.remove(twin);
      twin.obsolete = false;
      follow(twin, model, nplurals);
    }
    return target.add(
      twin ??
        (foreign || !model.msgstr[0]
          ? untranslated(model, nplurals)
          : { ...model.toJSON(), fuzzy: model.fuzzy || otherRegion }),
    );
  });
  return { added, removed: [] };
}

export function sync(target: Catalog, source: Catalog): Changes {
  const nplurals = target.nplurals;
  const removed: Entry[] = [];
  for (const entry of liveEntries(target)) {
    const model = source.find(entry.msgid, entry.msgctxt);
    if (model) follow(entry, model, nplurals);
    else if (target.remove(entry)) removed.push(entry);
  }
  return { added: merge(target, source).added, removed };
}

export function untranslated(model: Entry, nplurals: number): Entry {
  const entry = new Entry({ msgid: model.msgid, msgctxt: model.msgctxt, comments: model.comments });
  follow(entry, model, nplurals);
  return entry;
}

/** Gives an entry what the source code decides, and makes it fuzzy if its plural changed under its translation. */
export function follow(entry: Entry, model: Entry, nplurals: number): void {
  const hasText = entry.msgstr.some(Boolean);
  const fuzzy = entry.fuzzy;
  const flags = [
    ...model.flags.filter((flag) => flag !== 'fuzzy'),
    ...flagsOfTranslators(entry.flags, model.flags),
  ];
  if (
    !sameSet(
      entry.flags.filter((flag) => flag !== 'fuzzy'),
      flags,
    )
  ) {
    entry.flags = flags;
    entry.fuzzy = fuzzy;
  }
  entry.automatic = [...model.automatic];
  entry.references = [...model.references];
  if (entry.msgidPlural === model.msgidPlural) return;

  if (hasText) markFuzzy(entry, entry);
  if (model.msgidPlural === undefined) entry.msgstr = [entry.msgstr[0]!];
  else if (entry.msgidPlural === undefined) entry.msgstr = Array<string>(nplurals).fill(entry.msgstr[0]!);
  entry.msgidPlural = model.msgidPlural;
}

/** Notes which id the translation was made for. If it was fuzzy already, that is still the older one. */
export function markFuzzy(entry: Entry, origin: Entry): void {
  const wasFuzzy = origin.fuzzy;
  entry.previousMsgctxt = wasFuzzy ? origin.previousMsgctxt : origin.msgctxt;
  entry.previousMsgid = wasFuzzy ? origin.previousMsgid : origin.msgid;
  entry.previousMsgidPlural = wasFuzzy ? origin.previousMsgidPlural : origin.msgidPlural;
  entry.fuzzy = true;
}

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  return a.every((each) => b.includes(each)) && b.every((each) => a.includes(each));
}
