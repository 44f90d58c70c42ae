import { stateOf } from '../catalog/catalog-state.js';
import type { Catalog } from '../catalog/catalog.js';
import { follow, liveEntries, markFuzzy, untranslated, type UpdateChanges } from './combine.js';
import { Entry } from '../catalog/entry.js';
import { flagsOfTranslators, formatOf } from '../catalog/flags.js';
import { placeholderProblems } from '../check/placeholders.js';
import { SimilarIds } from './similar-ids.js';

const TEMPLATE_FIELDS = ['Report-Msgid-Bugs-To', 'POT-Creation-Date'];

export function update(catalog: Catalog, template: Catalog): UpdateChanges {
  const { nplurals, entries: old } = catalog;
  const changes: UpdateChanges = { added: [], removed: [], fuzzy: [], obsolete: [] };
  const { list } = stateOf(catalog);
  const similar = new SimilarIds(old.filter((entry) => entry.msgstr[0]));
  const used = new Set<Entry>();

  // Guesses are copied before any entry changes, as one may serve both itself and a new id.
  const plan = liveEntries(template).map((model) => {
    const same = catalog.find(model.msgid, model.msgctxt) ?? list.findObsolete(model.msgid, model.msgctxt);
    const origin = same ?? similar.closestTo(model);
    if (origin) used.add(origin);
    return { model, entry: same ?? (origin && guess(model, origin)), wasFuzzy: same?.fuzzy };
  });

  const live = plan.map(({ model, entry, wasFuzzy }) => {
    if (!entry) return changes.added[changes.added.push(untranslated(model, nplurals)) - 1]!;
    entry.obsolete = false;
    const gainsFormat = model.flags.some(
      (flag) => entry.getFormat(formatOf(flag) ?? '') === undefined && formatOf(flag),
    );
    follow(entry, model, nplurals);
    if (gainsFormat && entry.translated && placeholderProblems(entry, () => true).length > 0)
      markFuzzy(entry, entry);
    if (!entry.fuzzy) entry.previousMsgctxt = entry.previousMsgid = entry.previousMsgidPlural = undefined;
    if (entry.fuzzy && !wasFuzzy) changes.fuzzy.push(entry);
    return entry;
  });

  const vanished = old.filter((entry) => !used.has(entry));
  for (const entry of vanished.filter((each) => !each.obsolete)) {
    if (!entry.msgstr.some(Boolean)) changes.removed.push(entry);
    else changes.obsolete.push(Object.assign(entry, { obsolete: true, references: [], automatic: [] }));
  }
  const { headerEntry } = catalog;
  list.replace([
    ...(headerEntry ? [headerEntry] : []),
    ...live,
    ...vanished.filter((entry) => entry.obsolete),
  ]);
  for (const name of TEMPLATE_FIELDS) {
    const value = template.header.get(name);
    if (value !== undefined && headerEntry) catalog.header.set(name, value);
  }
  return changes;
}

function guess(model: Entry, origin: Entry): Entry {
  const { msgidPlural, msgstr, comments } = origin;
  const entry = new Entry({
    msgid: model.msgid,
    msgctxt: model.msgctxt,
    msgidPlural,
    msgstr,
    comments,
    flags: flagsOfTranslators(origin.flags, []),
  });
  markFuzzy(entry, origin);
  return entry;
}
