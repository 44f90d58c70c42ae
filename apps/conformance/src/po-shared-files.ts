import { Catalog, compileMo, parseMo, parsePo, PoError, readCatalog } from '@log-message/po';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Check } from './check.js';
import { digest, filesIn, gnu } from './gnu.js';

function attempt<Result>(read: () => Result): Result | PoError {
  try {
    return read();
  } catch (error) {
    if (error instanceof PoError) return error;
    throw error;
  }
}

/** GNU gettext judges every file. It only needs a byte-order mark and CR line ends taken off first. */
export const sharedFiles: Check = (shared, tally) => {
  for (const path of filesIn(join(shared, 'po'), /\.pot?$/)) {
    const bytes = readFileSync(path);
    const input = Buffer.from(
      bytes
        .toString('latin1')
        .replace(/^\xef\xbb\xbf/, '')
        .replace(/\r(?!\n)/g, '\n'),
      'latin1',
    );
    const theirs = gnu('msgfmt', ['--use-fuzzy', '-o', '-', '-'], { input });
    const ours = attempt(() => readCatalog(path));
    if (ours instanceof PoError) {
      tally.same(`${ours.message}: refused, at a line`, [true, ours.line !== undefined], [!theirs.ok, true]);
      continue;
    }
    const viaJson = Catalog.fromJSON(JSON.parse(JSON.stringify(ours)));
    tally.same(
      `${path}: accepted, and written back`,
      [true, digest(ours.toBytes()), digest(viaJson.toBytes())],
      [theirs.ok, digest(bytes), digest(bytes)],
    );
    // msgfmt writes nothing for a catalog with no translation.
    if (theirs.stdout.length > 0)
      tally.same(`${path}: MO`, digest(compileMo(ours, { useFuzzy: true })), digest(theirs.stdout));
  }
  for (const path of filesIn(join(shared, 'po'), /\.mo$/)) {
    const theirs = gnu('msgunfmt', [path]);
    const ours = attempt(() => readCatalog(path));
    const texts = (catalog: Catalog): unknown => [String(catalog.header), ...catalog.entries];
    tally.same(
      path,
      ours instanceof PoError ? 'refused' : texts(ours),
      theirs.ok ? texts(parsePo(theirs.stdout)) : 'refused',
    );
  }
};

const door = (catalog: Catalog): unknown => catalog.translate('door');
const inMo = (catalog: Catalog): Catalog => parseMo(compileMo(catalog));
const ids = (catalog: Catalog): string[] => catalog.entries.map((entry) => entry.msgid);

/** What to look at in each case, and its right value, from the folder's README. */
const CASES: Record<string, [look: (catalog: Catalog) => unknown, expected: unknown]> = {
  'bom.po': [door, 'Tür'],
  'crlf.po': [door, 'Tür'],
  'cr.po': [door, 'Tür'],
  'shift-jis.po': [(catalog) => catalog.translate('table'), '表'],
  'escapes.po': [(catalog) => catalog.translate('mixed'), 'AB é\x07\v'],
  'obsolete-previous.po': [
    (catalog) =>
      catalog.entries.map((entry) => [
        entry.msgid,
        entry.obsolete,
        entry.fuzzy,
        entry.comments.length,
        entry.previousMsgid,
      ]),
    [
      ['door', false, false, 0, null],
      ['window', true, true, 1, 'windo'],
      ['roof', true, false, 0, null],
    ],
  ],
  'contexts.po': [
    (catalog) => catalog.entries.map((entry) => [entry.msgctxt, entry.msgid]),
    [
      [null, 'door'],
      ['', 'door'],
      ['car', ''],
    ],
  ],
  'object-keys.po': [
    (catalog) =>
      [
        parsePo(catalog.toBytes()),
        inMo(catalog),
        Catalog.fromJSON(JSON.parse(JSON.stringify(catalog.toCompactJSON()))),
      ].map((each) => [each.stats().translated, each.find('valueOf')]),
    Array(3).fill([2, null]),
  ],
  'no-blank-lines.po': [(catalog) => catalog.entries.length, 3],
  'references.po': [
    ({ entries: [entry] }) => [entry!.references, entry!.fuzzy, entry!.getFormat('c')],
    [['my notes.ts:4', 'guide.xml:8(title)'], true, true],
  ],
  'plural-no-semicolon.po': [
    (catalog) => [[1, 2, 7].map((count) => catalog.translate('key', { count })), ids(inMo(catalog))],
    [['a', 'b', 'c'], ['key']],
  ],
  'fuzzy-header.po': [
    (catalog) => [inMo(catalog).headerEntry !== undefined, ids(inMo(catalog))],
    [true, ['door']],
  ],
};

const REFUSALS: Record<string, RegExp> = {
  'bad-open-quote.po': /:7:\d+: /,
  'bad-duplicate.po': /:9:\d+: .*line 6/,
  'bad-charset.po': /:7:\d+: .*UTF-8/,
  'bad-merge-conflict.po': /:7:\d+: .*<<<<<<</,
};

export const sharedCases: Check = (shared, tally) => {
  for (const path of filesIn(join(shared, 'po/cases'), /\.po$/)) {
    const result = attempt(() => readCatalog(path));
    const [look, expected] = CASES[basename(path)] ?? [];
    if (result instanceof PoError)
      tally.same(result.message, REFUSALS[basename(path)]?.test(result.message), true);
    else tally.same(path, look ? look(result) : 'a case with no right value', expected);
  }
  tally.same(
    'the charset option',
    door(readCatalog(join(shared, 'po/cases/bad-charset.po'), { charset: 'ISO-8859-1' })),
    'Tür',
  );
};
