import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shell } from '../apps/cli/src/testing/logmsg.js';
import { folder, hasTool, runScript } from './sandbox.js';

// There is no Windows here. These put its documented behaviour in the way of the code that must meet it.
const AS_WINDOWS = "Object.defineProperty(process, 'platform', { value: 'win32' });";

describe('as on Windows', () => {
  it.skipIf(!hasTool('script'))("a console is written to through Node's stream, and a pipe directly", () => {
    const script = `import { msg } from '@log-message/simple'; ${AS_WINDOWS}
      const { write } = process.stdout; process.stdout.write = (text) => write.call(process.stdout, 'stream: ' + text); msg('Tür', true);`;
    expect(runScript(script, { shell: "script -qec 'node main.js' /dev/null" }).stdout).toMatch(
      /stream: .*Tür/,
    );
    expect(runScript(script).stdout).toMatch(/^(?!stream).*Tür/);
  });

  it("the system's locale serves where no variable names one", () => {
    // Intl has read the variable before it goes.
    const script = `import { getLocales } from '@log-message/i18n'; new Intl.DateTimeFormat();
      for (const name of ['LANGUAGE', 'LC_ALL', 'LC_MESSAGES', 'LANG']) delete process.env[name];
      const elsewhere = getLocales(); ${AS_WINDOWS} console.log(elsewhere, getLocales());`;
    expect(runScript(script, { shell: 'LC_ALL=de_AT.UTF-8 node main.js' }).stdout).toBe("[] [ 'de-AT' ]\n");
  });

  it.each([
    [3, 'written', ['de.po']],
    [Infinity, 'EPERM', []],
  ])('a catalog that is open elsewhere for %d tries gives %s', (refusals, outcome, files) => {
    const script = `import fs from 'node:fs'; import { Catalog, writeCatalog } from '@log-message/po'; ${AS_WINDOWS}
      const { renameSync } = fs; let left = ${refusals}; fs.mkdirSync('out');
      fs.renameSync = (...paths) => { if (left-- > 0) throw Object.assign(new Error('EPERM'), { code: 'EPERM' }); renameSync(...paths); };
      try { writeCatalog(Catalog.create(), 'out/de.po'); console.log('written'); } catch (error) { console.log(error.message); }`;
    const { dir, stdout } = runScript(script);
    expect([stdout, readdirSync(join(dir, 'out'))]).toEqual([expect.stringContaining(outcome), files]);
  });

  it('logmsg expands the wildcards that a shell did not, and takes a drive for no URL', () => {
    const dir = folder({
      'a/de/x.po': '',
      'a/fr/x.po': '',
      'a/fr/x.pot': '',
      'a/note': '',
      'app.log': 'one',
      'app.log.1': 'two',
    });
    mkdirSync(join(dir, 'C:'));
    writeFileSync(join(dir, 'C:/log'), 'three');
    expect(shell(dir, "logmsg po stats 'a/*/*.po' --json").stdout.match(/a\/[\w/.]+/g)).toEqual([
      'a/de/x.po',
      'a/fr/x.po',
    ]);
    expect(shell(dir, "logmsg query 'app.l?g*' C://log --count").stdout).toBe('3\n');
    expect(shell(dir, "logmsg query '*.gone'")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('*.gone'),
    });
  });
});
