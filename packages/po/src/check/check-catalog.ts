import { phrase } from '@log-message/base/internal';
import { stateOf } from '../catalog/catalog-state.js';
import type { Catalog } from '../catalog/catalog.js';
import { linksOf, type Entry } from '../catalog/entry.js';
import { placeholderProblems } from './placeholders.js';
import { countsOfEachForm, servesFewCounts } from './plural-forms.js';

export interface Problem {
  kind: 'duplicate' | 'plural-rule' | 'plural-count' | 'placeholder' | 'newline';
  message: string;
  entry: Entry;
  /** Where the entry's msgid stood in the file that was read. */
  line: number | undefined;
}

/** What is wrong with the translations that look-ups would use. */
export function checkCatalog(catalog: Catalog): Problem[] {
  const problems: Problem[] = [];
  const report = (kind: Problem['kind'], entry: Entry, message: string): void => {
    const { source, start, end } = linksOf(entry);
    problems.push({ kind, message, entry, line: source?.placeOfEntry(start, end).line });
  };

  const counts = countsOfEachForm(catalog);
  const uses = typeof counts === 'string' ? undefined : counts;
  if (typeof counts === 'string') {
    const firstPlural = catalog.entries.find((each) => each.translated && each.msgidPlural !== undefined);
    report('plural-rule', catalog.headerEntry ?? firstPlural!, counts);
  }

  for (const entry of catalog.entries.filter((each) => each.obsolete)) {
    if (
      stateOf(catalog).list.findObsolete(entry.msgid, entry.msgctxt) === entry &&
      !catalog.find(entry.msgid, entry.msgctxt)
    )
      continue;
    report(
      'duplicate',
      entry,
      phrase('This obsolete entry has the id of another entry, which msgfmt refuses'),
    );
  }
  for (const entry of catalog.entries.filter((each) => each.translated)) {
    const forms = entry.msgstr.filter(Boolean).length;
    if (uses && entry.msgidPlural !== undefined && (forms !== uses.length || entry.msgstr.length !== forms)) {
      report(
        'plural-count',
        entry,
        phrase('{forms} plural forms are translated, but nplurals is {nplurals}', {
          forms,
          nplurals: uses.length,
        }),
      );
    }
    if (hasUnevenNewlines(entry))
      report(
        'newline',
        entry,
        phrase('The id and its translation must both start, and both end, with a line end, or neither'),
      );
    for (const message of placeholderProblems(entry, (form) => servesFewCounts(entry, uses?.[form])))
      report('placeholder', entry, message);
  }
  return problems;
}

/** msgfmt refuses a catalog for this. */
export function hasUnevenNewlines({ msgid, msgidPlural, msgstr }: Entry): boolean {
  const texts = msgidPlural === undefined ? msgstr : [msgidPlural, ...msgstr];
  return (
    msgid !== '' &&
    texts.some(
      (text) =>
        text.startsWith('\n') !== msgid.startsWith('\n') || text.endsWith('\n') !== msgid.endsWith('\n'),
    )
  );
}
