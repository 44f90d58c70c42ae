import { parsePo } from '@log-message/po';
import { expect, it } from 'vitest';
import { folder } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

function extracted(files) {
  const { stdout, stderr } = shell(folder(files), 'logmsg po extract .');
  const { entries } = parsePo(stdout);
  return {
    ids: entries.map((entry) => entry.msgid),
    comments: entries.map((entry) => entry.automatic.join()),
    stderr,
  };
}

it('reads Flow, with or without its pragma, beside plain JavaScript', () => {
  expect(
    extracted({
      'a.js': "// @flow\nimport type { T } from './t';\nconst a = gettext<T>('one');",
      'b.jsx':
        "type P = {| +n: ?number |};\nexport const B = (p: P): Node => <b>{(gettext: any)(('two': string))}</b>;",
      'c.js': "const c = a < b ? (gettext('three')) : (d) => e;",
    }),
  ).toMatchObject({ ids: ['one', 'two', 'three'], stderr: '' });
});

it("reads Flow's newer syntax, with its comments", () => {
  const code = [
    '// @flow',
    "type Größe<T> = T extends null ? empty : { [K in keyof T]: '😀😀😀😀' };",
    'export default component Door(size: number) {',
    '  // TRANSLATORS: a door',
    "  return <b>{t?.gettext('one' as string)}{ngettext(`two`, 'tw' + 'os', size)}</b>;",
    '}',
  ].join('\n');
  expect(extracted({ 'a.js': code })).toEqual({
    ids: ['one', 'two'],
    comments: ['TRANSLATORS: a door', ''],
    stderr: '',
  });
});

it('sees through types, and counts a tagged template among what it passed over', () => {
  const calls = [
    "t.gettext!('a')",
    "(t.gettext as F)('b')",
    "t.gettext<T>?.('c')",
    "(<F>gettext)('d'!)",
    "(gettext satisfies F)('e')",
    't.gettext`f`',
  ];
  const { ids, stderr } = extracted({ 'a.ts': calls.join(';\n') });
  expect(ids).toEqual([...'abcde']);
  expect(stderr).toMatch(/a\.ts:6: skipped a template[^]*1 call had no constant text/);
});

it('gives a comment above an enclosing call to the first text in it alone', () => {
  const source = `// translators: one
    const text = sprintf(
      gettext('a %s'),
      gettext('b'),
    );
    // translators: not for the body
    describe(() => {
      run();
      gettext('c');
    });`;
  expect(extracted({ 'a.js': source }).comments).toEqual(['translators: one', '', '']);
});
