import { parsePo, readCatalog } from '@log-message/po';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, project, ROOT } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

const SOURCE = `import { gettext as _ } from '@log-message/i18n';
// TRANSLATORS: a door
// of a house
const a = <string>_('door'), b = loc(\`one \` + "two");
/* not for them */ i18n?.ngettext('key', 'keys', 2); pgettext('car', 'door');
@decorated class A { b = npgettext('c', 'x', 'xs', 1); c = [maketext('m'), __('u'), N_('n' as const), _('door')]; }
shop.__nx(
  /* Translators: who left */
  '{name<gender} left', '{name} and more left', 2);
__x(\`built \${a}\`); __(variable); t('own {a<b}'); 'gettext("in a string")';
`;

describe('logmsg po extract', () => {
  it('finds every marker, with references, comments and contexts', () => {
    const dir = folder({
      'src/a.ts': SOURCE,
      'src/b.jsx': Buffer.from('\ufeff<p title={__x("größe")} />', 'utf16le'),
      'src/node_modules/c.js': '__("no")',
      'shop.json': '{"contextRules":{"gender":["female"]}}',
    });
    const { stdout, stderr } = shell(dir, 'logmsg po extract src -k t --config shop.json');
    const entries = parsePo(stdout).entries;
    expect(
      entries.map((entry) => [entry.msgctxt, entry.msgid, entry.msgidPlural].filter(Boolean).join('|')),
    ).toEqual([
      'door',
      'one two',
      'key|keys',
      'car|door',
      'c|x|xs',
      'm',
      'u',
      'n',
      '{name} left|{name} and more left',
      'gender=female|{name} left|{name} and more left',
      'own {a<b}',
      'größe',
    ]);
    expect(entries[0].references).toEqual(['src/a.ts:4', 'src/a.ts:6']);
    expect(entries.flatMap((entry) => entry.automatic)).toEqual([
      'TRANSLATORS: a door',
      'of a house',
      'Translators: who left',
      'Translators: who left',
    ]);
    expect(stderr).toBe(
      'logmsg: src/a.ts:10: skipped a call of __x whose text is not constant\nlogmsg: 2 calls had no constant text\n',
    );
  });

  it('names a syntax error, and overwrites no translations', () => {
    const dir = folder({ 'a.js': '\nlet = = 1', 'b.js': '__("a")', 'de.po': 'msgid "a"\nmsgstr "b"\n' });
    expect(shell(dir, 'logmsg po extract a.js')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^logmsg: a\.js:2:\d+: /),
    });
    expect([
      shell(dir, 'logmsg po extract b.js -o de.po').status,
      readCatalog(join(dir, 'de.po')).translate('a'),
    ]).toEqual([2, 'b']);
  });

  it('goes from source to a translated run, through init and update', () => {
    const main = `import { bindtextdomain, ngettext } from '@log-message/i18n'; bindtextdomain('messages', 'po'); console.log(ngettext('file', 'files', 5));`;
    const steps = [
      'logmsg po extract main.js -o po/app.pot',
      'logmsg po init po/pl.po po/app.pot',
      `sed -i -E 's/^(msgstr\\[(.)\\]) ""/\\1 "form \\2"/' po/pl.po`,
      `echo "ngettext('new', 'news', 1)" >> main.js`,
      'logmsg po extract main.js -o po/app.pot',
      'logmsg po update po/pl.po po/app.pot',
      'LANGUAGE=pl node main.js',
    ];
    expect(shell(project({ 'main.js': main }), steps.join(' && ')).stdout).toBe(
      'po/pl.po: 1 added, 0 removed, 0 fuzzy, 0 obsolete\nform 2\n',
    );
  });

  it("lists the toolkit's own texts, which configure then translates", () => {
    const main = `import { configure, MessageStore } from '@log-message/core'; import { gettext, bindtextdomain } from '@log-message/i18n'; import { parsePo } from '@log-message/po';
      bindtextdomain('messages', '.'); configure({ translate: gettext });
      for (const mistake of [() => new MessageStore().retrieve({ tag: 1 }), () => new MessageStore({ tag: 1 }), () => parsePo('msgid "')]) try { mistake(); } catch (e) { console.log(e.message); }
      new MessageStore().store(null);`;
    const translate = `import { readCatalog, writeCatalog } from '@log-message/po';
      const all = readCatalog('all.pot'); for (const entry of all.entries) entry.msgstr = ['DE ' + entry.msgid]; writeCatalog(all, 'de.po');`;
    const keywords =
      '-k phrase -k fail -k warn:2 -k warnOnce:2 -k warnOnRejection:3 -k i18nError:2 -k LogMessageError:2 -k ConfigError:2 -k PoError:2';
    const line = `logmsg po extract ${ROOT}/packages/*/dist/*.js ${keywords} -o all.pot && node translate.js && LANGUAGE=de node main.js`;
    const { stdout, stderr } = shell(project({ 'main.js': main, 'translate.js': translate }), line);
    expect(stdout).toMatch(/^DE Query field "tag".*\nDE Option "tag".*\n<input>:1:7: DE This string/);
    expect(stderr).toContain('DE Nothing was stored');
  });
});
