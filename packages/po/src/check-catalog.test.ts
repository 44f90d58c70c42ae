import { describe, expect, it } from 'vitest';
import { checkCatalog, parsePo } from './index.js';
import { header } from './testing/samples.js';

function problems(format, init) {
  const catalog = parsePo(header());
  catalog.add({ flags: format ? [`${format}-format`] : [], ...init });
  return checkCatalog(catalog);
}
const kinds = (found) => found.map((problem) => problem.kind);
const BOOKS = '{n, plural, one {# book by {who}} other {# books by {who}}}';

describe('a translation', () => {
  it.each([
    ['c', '%lld B', '%d B'],
    ['c', '%zu B', '%u B'],
    ['c', '%d B', '%u B'],
    ['c', '%Lf m', '%f m'],
    ['c', '%<PRIu64> B', '%<PRIu32> B'],
    ['c', '%*d', '%d'],
    ['c', '%s', '%.*s'],
    ['c', '%s or %s', '%2$s oder %s'],
    ['c', '%d%%', '%d%'],
    ['python', '%(a)s', '%(a)s %s'],
    ['python', '%(a)s', '%(a)s, 5%'],
    ['python', '%(a)s given', '%(a) angegeben'],
    ['javascript', '%s or %s', '%2$s oder %s'],
    ['ruby', '%{a} %<b>d', '%{a} %<c>d'],
    ['qt', '%1 to %2', '%1 bis %3'],
    ['qt-plural', '%n rows', 'Zeilen'],
    ['kde', '%1 to %2', '%1'],
    ['sh', 'in $HOME', 'in $HEIM'],
    ['sh', 'in ${HOME}', 'in ${HOME'],
    ['python-brace', '{a}', '{a} {'],
    ['python-brace', '{a}', '{a} }'],
    ['python-brace', '{a}', '{{a}}'],
    ['python-brace', '{} to {}', '{}'],
    ['csharp', '{0:N2}', '{1:N2}'],
    ['java', 'the {0}', "l'{0}"],
    ['', '%1 to %2', '% 1 bis %2'],
    ['', 'Keep [_1]?', '[_1] behalten? [j/N]'],
    ['', 'Keep [_1]?', '[_1]] behalten?'],
    ['', '[quant,_1,row]', '[Zahl,_1,Zeile]'],
    ['', '%quant(%1,row)', '%Zahl(%1,Zeile)'],
    ['', '{size BYTES} in {dir//here}', '{size BYTES}'],
    ['', 'https://a.test/%s/a%20b', 'https://a.test/a%20b'],
    ['', BOOKS, '{n, plural, other {# von {wer}}}'],
    ['', BOOKS, '{n, plural, one {# von {who}} andere {# von {who}}}'],
    ['', BOOKS, '{n, plural, other {# von {who}}'],
  ])('is reported with flag "%s" when %s becomes %s', (format, msgid, msgstr) => {
    expect(kinds(problems(format, { msgid, msgstr }))).toEqual(['placeholder']);
  });

  it.each([
    ['c', '%d %x %.2f', '%Ii %X %lg'],
    ['c', '%*d %s', '%3$s %2$*1$d'],
    ['c', '%s: %m', '%s (100%%)'],
    ['c', '%Y', '%y'],
    ['python', '%(a)d %(b)s', '%(b)r %(a)i %(a)d'],
    ['php', '%s or %s', '%2$s oder %s'],
    ['java-printf', '%,d%n', '%d'],
    ['qt', '%1 to %2', '%L2, 5 %, %1'],
    ['sh', '$A and $B', '${B}s und $A'],
    ['python-brace', '{a!r} {b:{w}}', '{{{b:>{w}}}} {a}'],
    ['java', 'the {0,choice,0#none|1#{1}}', "l''{1} {0}"],
    ['', '%s is 100% sure', '%s ist 100%ig sicher, zu 100 % fest'],
    ['', '%1 is 50% done', '%1 %50 bitti'],
    ['', 'https://a.test/a%20b%2Fc%3d', 'https://a.test/%C3%A4'],
    ['', '%s: https://a.test/a%20each', '%s: https://a.test/b'],
    ['', '%P: %s in %s', '%1$P: %3$s, %2$s'],
    ['', 'to %%-expand {...}', 'mit %% {…}'],
    ['', '%d %B %Y', '%e. %B %Y'],
    ['', 'Keep [_1]?', '[numf,_1] behalten? ~[j/N~]'],
    ['', '[own,_1] [*,_2,row]', '[quant,_2,Zeile] [own,_1]'],
    ['', BOOKS, '{who}: {n, plural, =0 {nichts} few {Paar} other {{n} Stück}}'],
    ['', BOOKS, '{who}の{n}冊'],
    ['', '{g, select, male {He} other {They}} left', 'Lähti'],
  ])('passes with flag "%s" when %s becomes %s', (format, msgid, msgstr) => {
    expect(problems(format, { msgid, msgstr })).toEqual([]);
  });

  it('may drop a placeholder from a form for few counts, where the formatter allows it', () => {
    const rows = { msgid: '%d row', msgidPlural: '%d rows', msgstr: ['eine', '%d'] };
    expect(problems('c', rows)).toEqual([]);
    expect(problems('python', rows)).toMatchObject([{ message: 'msgstr[0] lacks %1$d' }]);
    expect(problems('', { ...rows, msgstr: ['eine', 'zwei'], flags: ['range: 1..2'] })).toEqual([]);
  });
});

describe('a plural rule', () => {
  const PLURAL = '\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "x"\nmsgstr[1] "y"\n';

  it.each([
    ['a template', header('UTF-8', 'nplurals=INTEGER; plural=EXPRESSION;')],
    ['missing', 'msgid ""\nmsgstr "Language: ru\\n"\n'],
    ['missing with the whole header', ''],
  ])('may be %s only until a plural is translated', (_, start) => {
    expect(checkCatalog(parsePo(start + PLURAL.replace(/"[xy]"/g, '""')))).toEqual([]);
    expect(kinds(checkCatalog(parsePo(start + PLURAL)))).toEqual(['plural-rule']);
  });

  it.each(['n', 'n == 900 ? 500 : 0', 'n - 1 ? 0 : 0 - 1'])('%s goes past nplurals', (rule) => {
    const catalog = parsePo(header('UTF-8', `nplurals=2; plural=${rule};`) + PLURAL);
    expect(kinds(checkCatalog(catalog))).toEqual(['plural-rule']);
  });
});
