import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasTool, thrownBy } from '../../../testing/sandbox.js';
import { Catalog, compileMo, Entry, parseMo, parsePo, PoError } from './index.js';
import { gnu, header, UNTIDY } from './testing/samples.js';

const parts = (catalog) => catalog.entries.map((entry) => entry.toJSON());

describe('parsePo', () => {
  it('reads every part of an entry', () => {
    expect(parts(parsePo(UNTIDY))).toEqual([
      {
        msgid: '%d lamp',
        msgidPlural: '%d lamps',
        msgstr: ['%d Lampe', '%d Lampen'],
        comments: ["translator's note"],
        automatic: ['from the code'],
        references: ['b.ts:2', 'a.ts:1'],
        flags: ['c-format', 'keep-me'],
      },
      { msgctxt: '', msgid: 'gate', msgstr: ['Tor'], references: ['my file.ts:3'] },
      { msgid: 'gate', msgstr: ['Pforte'], flags: ['fuzzy'], previousMsgctxt: 'old', previousMsgid: 'gat' },
      { msgid: 'attic', msgstr: ['Dachböden'], previousMsgid: 'attik', obsolete: true },
    ]);
  });

  it.each([
    ['LF', Buffer.from(UNTIDY)],
    ['a mark and CRLF', Buffer.from(`\ufeff${UNTIDY.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(UNTIDY.replaceAll('\n', '\r'))],
    ['no last line end', Buffer.from(UNTIDY.slice(0, UNTIDY.indexOf('\n\n# the end')))],
    ['UTF-16LE', Buffer.from(`\ufeff${UNTIDY}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${UNTIDY}`, 'utf16le').swap16()],
    ['the CHARSET placeholder', Buffer.from(UNTIDY.replace('UTF-8', 'CHARSET'))],
    ['a stray byte in a comment', Buffer.concat([Buffer.from(`${UNTIDY}# `), Buffer.of(0xe9)])],
  ])('reads a file with %s, and writes the same bytes', (_name, bytes) => {
    const catalog = parsePo(bytes);
    expect(parts(catalog)).toEqual(parts(parsePo(UNTIDY)));
    expect(Buffer.from(catalog.toBytes())).toEqual(bytes);
  });

  it.skipIf(!hasTool('iconv')).each([
    ...['1', '2', '3', '4', '9', '13', '14', '15'].map((part) => [`ISO-8859-${part}`, 'ü']),
    ...['ISO-8859-5', 'KOI8-R', 'KOI8-U', 'KOI8-T', 'CP866', 'CP1251'].map((name) => [name, 'я']),
    ...['CP850', 'CP1250', 'CP1252', 'CP1254', 'CP1257', 'CP1258'].map((name) => [name, 'ü']),
    ...[
      'SHIFT_JIS',
      'CP932',
      'EUC-JP',
      'GB2312',
      'GBK',
      'GB18030',
      'EUC-TW',
      'CP950',
      'BIG5',
      'BIG5-HKSCS',
    ].map((name) => [name, '表功']),
    ...['EUC-KR', 'CP949', 'JOHAB'].map((name) => [name, '한']),
    ...Object.entries({
      'ISO-8859-6': 'ب',
      CP1256: 'ب',
      'ISO-8859-7': 'λ',
      CP1253: 'λ',
      'ISO-8859-8': 'ש',
      CP1255: 'ש',
    }),
    ...Object.entries({ 'TIS-620': 'ก', CP874: 'ก', VISCII: 'ệ', 'GEORGIAN-PS': 'ა', ASCII: 'a' }),
  ])('reads and writes %s', (charset, word) => {
    const [before, after] = [`${header(charset)}\nmsgid "a"\nmsgstr "`, '"\n'].map((ascii) =>
      Buffer.from(ascii),
    );
    const bytes = Buffer.concat([before, gnu('iconv', ['-f', 'UTF-8', '-t', charset], word), after]);
    const catalog = parsePo(bytes);
    expect([catalog.translate('a'), parseMo(compileMo(catalog)).translate('a')]).toEqual([word, word]);
    expect(Buffer.from(catalog.toBytes({ reformat: true }))).toEqual(bytes);
  });

  it('keeps the bytes of a character that has two codes', () => {
    const bytes = Buffer.from(`${header('CP932')}\nmsgid "a"\nmsgstr "\x87\x90"\n`, 'latin1');
    expect([parsePo(bytes).translate('a'), Buffer.from(parsePo(bytes).toBytes())]).toEqual(['≒', bytes]);
  });

  it('reads escapes as bytes of the charset, which a conversion rewrites', () => {
    expect(parsePo('msgid "a"\nmsgstr "\\303" "\\xa4\\60\\f\\\nz"').translate('a')).toBe('ä0\fz');
    const catalog = parsePo(`${header('ISO-8859-1')}\nmsgid "a"\nmsgstr "\\344"\n`);
    catalog.charset = 'UTF-8';
    expect(parsePo(catalog.toBytes()).translate('a')).toBe('ä');
  });

  it.each([
    ['msgid "a"\nmsgstr "b', /:2:8: .*closing quote/],
    ['msgid "a"\nmsgstr "b" c"', /:2:12: Unexpected "c"/],
    ['msgid "a"\nmsgstr "\\q"', /:2:9: .*\\q/],
    ['msgid "a"\nmsgstr "\\377"', /:2:8: .*UTF-8/],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""', /:1:1: .*no msgstr/],
    ['msgid "a"\nmsgstr[0] ""', /:2:1: .*msgid_plural/],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', /:3:1: .*msgstr\[0\]/],
    ['#~ msgid "a"\nmsgstr ""', /:2:1: .*#~/],
    ['msgid "a"\r\n=======\r\n', /:2:1: .*conflict marker/],
    ['msgid "a"\nmsgstr ""\n# note\nmsgid "a"\nmsgstr ""', /:4:1: .*line 1/],
    ['msgid "a"\nmsgstr "\xe4"', /:2:9: .*UTF-8/],
    [header('KLINGON'), /:3:\d+: .*KLINGON/],
  ])('refuses %j', (text, message) => {
    const error = thrownBy(() => parsePo(Buffer.from(text, 'latin1'), { filename: 'de.po' }));
    expect(error).toBeInstanceOf(PoError);
    expect(error.message).toMatch(new RegExp(`^de\\.po${message.source}`));
  });

  it('reads a wrongly declared file with the charset option, and folds duplicates on request', () => {
    const bytes = Buffer.from(
      `${header()}\n#: a:1\nmsgid "a"\nmsgstr ""\n\n#: b:2\nmsgid "a"\nmsgstr "ä"\n`,
      'latin1',
    );
    expect(parts(parsePo(bytes, { charset: 'latin1', removeDuplicates: true }))).toEqual([
      { msgid: 'a', msgstr: ['ä'], references: ['a:1', 'b:2'] },
    ]);
  });

  it('loses no translation in folding duplicates', () => {
    const fold = (...entries) =>
      parsePo(entries.map((text) => `${text[1] ?? ''}\nmsgid "a"\nmsgstr "${text[0]}"\n`).join(''), {
        removeDuplicates: true,
      }).entries[0].toJSON();
    expect(fold(['x', '#, fuzzy'], ['y', '#, c-format'])).toEqual({
      msgid: 'a',
      msgstr: ['y'],
      flags: ['c-format'],
      comments: ['Also translated as: x'],
    });
    expect(fold(['x'], ['y'])).toEqual({
      msgid: 'a',
      msgstr: ['x'],
      flags: ['fuzzy'],
      comments: ['Also translated as: y'],
    });
  });

  it('refuses a file past the size limit', () => {
    expect(thrownBy(() => parsePo(new Uint8Array(2 ** 27 + 1))).code).toBe('ERR_PO_TOO_LARGE');
  });
});

describe('any catalog', () => {
  const text = fc.oneof(
    fc.string({
      unit: fc.constantFrom(
        'a',
        'word ',
        ' ',
        '\n',
        '\r',
        '\t',
        '"',
        '\\',
        'n',
        '%s',
        'é',
        '表',
        '😀',
        '#',
        '\u2028',
      ),
      maxLength: 80,
      size: 'max',
    }),
    fc.constantFrom('__proto__', 'constructor', ''),
  );
  const line = text.map((each) => each.replace(/[\r\n]/g, '').replace(/\\ $/, '\\'));
  const init = fc
    .record(
      {
        msgid: text.map((each) => each || 'id'),
        msgctxt: text,
        msgidPlural: text,
        msgstr: fc.array(text, { minLength: 1, maxLength: 3 }),
        previousMsgid: text,
        comments: fc.array(line, { maxLength: 2 }),
        automatic: fc.array(line, { maxLength: 2 }),
        obsolete: fc.boolean(),
        references: fc.array(fc.constantFrom('a.ts:1', 'my dir/b.ts:22', 'C:\\c.ts')),
        flags: fc.subarray(['fuzzy', 'c-format', 'no-wrap']),
      },
      { requiredKeys: ['msgid', 'msgstr'] },
    )
    .map((each) => (each.msgidPlural === undefined ? { ...each, msgstr: each.msgstr.slice(0, 1) } : each));
  const catalogs = fc.array(init, { maxLength: 6 }).map((inits) => {
    const catalog = Catalog.create();
    for (const each of inits) catalog.findOrAdd(each);
    return catalog;
  });

  it('survives PO, JSON and MO', () => {
    fc.assert(
      fc.property(catalogs, (catalog) => {
        expect(parts(parsePo(catalog.toBytes()))).toEqual(parts(catalog));
        expect(Catalog.fromJSON(JSON.parse(JSON.stringify(catalog))).toString()).toBe(catalog.toString());
        expect(parseMo(compileMo(catalog)).toCompactJSON()).toEqual(catalog.toCompactJSON());
      }),
      { seed: 4, numRuns: 200 },
    );
  });

  it('survives any edit of an entry that was read', () => {
    fc.assert(
      fc.property(init, fc.nat(3), fc.nat(2047), fc.constantFrom('\n', '\r\n'), (edit, index, mask, eol) => {
        const catalog = parsePo(UNTIDY.replaceAll('\n', eol));
        const { msgstr, msgidPlural, ...others } = new Entry(edit).toJSON();
        const entry = catalog.entries[index];
        // That context would make a duplicate of the entry beside it.
        fc.pre(others.msgctxt !== '');
        Object.assign(
          entry,
          Object.fromEntries(Object.entries(others).filter((_, bit) => mask & (1 << bit))),
          mask & 1024 ? { msgstr, msgidPlural } : {},
        );
        expect(parts(parsePo(catalog.toBytes()))).toEqual(parts(catalog));
      }),
      { seed: 5, numRuns: 400 },
    );
  });

  it.each([
    ['PO', Buffer.from(UNTIDY), (bytes) => expect(Buffer.from(parsePo(bytes).toBytes())).toEqual(bytes)],
    [
      'MO',
      Buffer.from(compileMo(parsePo(`${UNTIDY}#, c-format\nmsgid "%<PRIu32>"\nmsgstr "%<PRIu32>!"`))),
      (bytes) => parseMo(bytes).stats(),
    ],
  ])('as mutated %s either parses or gives our own error', (_name, sample, read) => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\#~|\n\r []0\0')));
    let refused = 0;
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(sample.length - 1), byte), { maxLength: 3 }),
        fc.option(fc.nat(sample.length), { freq: 2, nil: undefined }),
        (edits, length) => {
          const bytes = Buffer.from(sample);
          for (const [at, value] of edits) bytes[at] = value;
          try {
            read(bytes.subarray(0, length));
          } catch (error) {
            if (!(error instanceof PoError)) throw error;
            refused++;
          }
        },
      ),
      { seed: 6, numRuns: 3000 },
    );
    expect(refused).toBeGreaterThan(500);
    expect(refused).toBeLessThan(2800);
  });
});
