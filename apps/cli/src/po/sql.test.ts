import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

const JA = 'msgid "table"\nmsgstr "表"\n\nmsgid "sum"\nmsgstr "=1+2,\\"x\\"\\a"\n';

function run(args) {
  const dir = folder({ 'po/ja.po': JA });
  return { ...shell(dir, `logmsg po sql po ${args}`), file: readFileSync(join(dir, 'po/ja.po'), 'utf8') };
}

describe('logmsg po sql', () => {
  it.each([
    ['', 'msgstr        n\n------------  --\n表            -1\n=1+2,"x"\\x07  -1\n'],
    ['--json', '[{"msgstr":"表","n":-1},{"msgstr":"=1+2,\\"x\\"\\u0007","n":-1}]\n'],
    ['--csv', 'msgstr,n\r\n表,-1\r\n"\'=1+2,""x""\\x07",-1\r\n'],
  ])('prints rows %s', (flag, stdout) => {
    expect(run(`"SELECT msgstr, -1 AS n FROM j" --table j=ja.po ${flag}`)).toMatchObject({
      stdout,
      status: 0,
    });
  });

  it('exits 1 for no rows, and 2 with one line for an error, which changes nothing', () => {
    expect(run('"SELECT msgid FROM ja WHERE fuzzy" --csv')).toMatchObject({ stdout: 'msgid\r\n', status: 1 });
    expect(run('"DELETE FROM ja; SELECT nope FROM ja"')).toMatchObject({
      stdout: '',
      stderr: 'logmsg: no such column: nope\n',
      status: 2,
      file: JA,
    });
  });

  it('changes files, or shows the diff', () => {
    const sql = `"UPDATE ja.po SET fuzzy = 1 WHERE msgid = 'sum'"`;
    expect(run(sql)).toMatchObject({
      stdout: '1 row changed\n',
      file: JA.replace('msgid "sum', '#, fuzzy\n$&'),
    });
    expect(run(`${sql} --dry-run`)).toMatchObject({
      stdout: expect.stringMatching(/^--- po\/ja\.po\n\+\+\+ po\/ja\.po\n@@[^]*\n\+#, fuzzy\n msgid "sum"/),
      file: JA,
    });
    expect(run('"DROP TABLE ja" --dry-run')).toMatchObject({
      stdout: expect.stringContaining('+++ /dev/null\n@@ -1,5 +0,0 @@\n-msgid "table"'),
      file: JA,
    });
  });
});
