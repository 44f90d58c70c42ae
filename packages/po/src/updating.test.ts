import { expect, it } from 'vitest';
import { Catalog, parsePo } from './index.js';

const long = (word) => `${word} `.repeat(20).trim();

it("update keeps a translator's flags, and takes gettext's own from the template", () => {
  const catalog = parsePo(
    '#, c-format, max-length:20, icu-message-format, priority:1\nmsgid "door"\nmsgstr "Tür"\n\n#, read-only\nmsgid "Open the gate"\nmsgstr "Tor auf"\n',
  );
  catalog.update(parsePo('#, priority:2\nmsgid "door"\nmsgstr ""\n\nmsgid "Open the gates"\nmsgstr ""\n'));
  expect(catalog.entries.map((entry) => entry.flags)).toEqual([
    ['priority:2', 'max-length:20', 'icu-message-format'],
    ['fuzzy', 'read-only'],
  ]);
});

it.each([
  ['not wrapped', `msgid "${long('door')}"\nmsgstr "Tür"\n`, false],
  ['wrapped', parsePo(`msgid "${long('door')}"\nmsgstr "Tür"\n`).toString({ reformat: true }), true],
  ['only those with no-wrap', `#, no-wrap\nmsgid "${long('door')}"\nmsgstr "Tür"\n`, true],
  ['only those that cannot be wrapped', `msgid "${'x'.repeat(90)}"\nmsgstr "Tür"\n`, true],
])('new and changed texts follow a file whose long lines are %s', (_, text, wraps) => {
  const catalog = parsePo(`${text}\nmsgid "a"\nmsgstr ""\n`);
  catalog.add({ msgid: long('gate') });
  catalog.find('a').msgstr = [long('Pforte')];
  expect([long('gate'), long('Pforte')].map((each) => catalog.toString().includes(each))).toEqual([
    !wraps,
    !wraps,
  ]);
  expect(Catalog.fromJSON(catalog.toJSON()).toString()).toBe(catalog.toString());
  expect(catalog.toString({ reformat: true })).not.toContain(long('gate'));
});
