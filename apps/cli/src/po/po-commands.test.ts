import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
const FILES = {
  'de.po': `${HEADER}\nmsgid "open door"\nmsgstr   "Tür auf"\n\nmsgid "wall"\nmsgstr "Wand"\n`,
  'app.pot': `${HEADER}\nmsgid "open doors"\nmsgstr ""\n\nmsgid "roof"\nmsgstr ""\n`,
  'bad/syntax.po': 'msgid "a\n',
  'bad/wrong.po': `${HEADER}\n#, c-format\nmsgid "%s of %d"\nmsgstr "%s"\n`,
};

function run(command) {
  const dir = folder(FILES);
  return {
    ...shell(dir, command),
    read: (name, encoding = 'utf8') => readFileSync(join(dir, name), encoding),
    has: (name) => existsSync(join(dir, name)),
  };
}

describe('logmsg po', () => {
  it('converts by the endings', () => {
    const { read } = run(
      'logmsg po convert de.po a.json && logmsg po convert a.json a.po && logmsg po convert a.po a.mo && logmsg po convert a.mo b.po',
    );
    expect(read('a.po')).toBe(FILES['de.po']);
    expect(read('b.po')).toBe(FILES['de.po'].replace('   ', ' '));
  });

  it('converts the charset, and writes nothing if a character does not fit', () => {
    expect(
      run('logmsg po convert de.po a.po --charset ISO-8859-1 --reformat').read('a.po', 'latin1'),
    ).toMatch(/charset=ISO-8859-1[^]*msgstr "Tür auf"/);
    const refused = run('logmsg po convert de.po a.po --charset KOI8-R');
    expect([refused.status, refused.stderr, refused.has('a.po')]).toEqual([
      2,
      'logmsg: The charset KOI8-R cannot hold "ü" (U+00FC)\n',
      false,
    ]);
  });

  it('checks every file of a folder', () => {
    expect(run('logmsg po check de.po')).toMatchObject({ stdout: '0 problems in 1 file\n', status: 0 });
    expect(run('logmsg po check bad')).toMatchObject({
      stdout:
        'bad/syntax.po:1:7: This string has no closing quote\nbad/wrong.po:5: msgstr lacks %2$d\n2 problems in 2 files\n',
      status: 1,
    });
  });

  it('draws a bar for each file', () => {
    expect(run('logmsg po stats de.po app.pot').stdout).toMatch(
      /^█{20} 100% {2}de\.po: 2 translated.*\n·{20} {3}0% {2}app\.pot/,
    );
  });

  it.each([
    ['merge', '2 added, 0 removed', /"wall"[^]*"roof"/],
    ['sync', '2 added, 2 removed', /^(?![^]*wall)[^]*"roof"/],
    [
      'update',
      '1 added, 0 removed, 1 fuzzy, 1 obsolete',
      /#\| msgid "open door"\nmsgid "open doors"\nmsgstr "Tür auf"[^]*#~ msgid "wall"/,
    ],
  ])('%s changes the catalog, unless it is a dry run', (command, counts, text) => {
    const { stdout, read } = run(`logmsg po ${command} de.po app.pot`);
    expect([stdout, read('de.po')]).toEqual([`de.po: ${counts}\n`, expect.stringMatching(text)]);
    expect(run(`logmsg po ${command} de.po app.pot --dry-run`).read('de.po')).toBe(FILES['de.po']);
  });

  it.each(['de.po bad/syntax.po app.pot', 'app.pot de.po'])('sync %s changes nothing', (files) => {
    const { status, read } = run(`logmsg po sync ${files}`);
    expect([status, read('de.po'), read('app.pot')]).toEqual([2, FILES['de.po'], FILES['app.pot']]);
  });
});
