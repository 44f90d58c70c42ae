import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FLAG = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission';

let folder: string;
beforeEach(() => void (folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'permission-')))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** Runs code with a package's exports as `lib`, and gives what it prints or throws. */
function run(name: string, code: string, path: string, allowed: Record<string, string>): string {
  const flags = Object.entries(allowed).map(([access, where]) => `--allow-fs-${access}=${where}`);
  const script = `import * as lib from '@log-message/${name}';
    const path = process.argv[1];
    try { ${code} } catch (error) { console.log(error.code, error.message); }`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [FLAG, '--no-warnings', `--allow-fs-read=${ROOT}*`, ...flags, '--input-type=module', '-e', script, path],
    { cwd: join(ROOT, 'packages', name), encoding: 'utf8', timeout: 20_000 },
  );
  return (stdout + stderr).trim();
}

describe("writeCatalog under Node's permission model", () => {
  const write = (path: string, allowed: Record<string, string> = { read: folder, write: folder }): string =>
    run('po', `lib.writeCatalog(lib.parsePo('msgid "a"\\nmsgstr "new"\\n'), path)`, path, allowed);

  it.each(['de.po', 'de.mo', 'de.json'])('creates %s', (name) => {
    expect(write(join(folder, name))).toBe('');
    expect(fs.readFileSync(join(folder, name), 'utf8')).toContain('new');
    expect(fs.readdirSync(folder)).toEqual([name]);
  });

  it('keeps the mode, the owner and a symlink', () => {
    const [file, link] = [join(folder, 'de.po'), join(folder, 'link.po')];
    fs.writeFileSync(file, 'old');
    fs.chmodSync(file, 0o664);
    if (process.geteuid?.() === 0) fs.chownSync(file, 1234, 1234);
    fs.symlinkSync('de.po', link);
    const { mode, uid, gid } = fs.statSync(file);
    expect(write(link)).toBe('');
    expect(fs.readFileSync(file, 'utf8')).toContain('new');
    expect(fs.statSync(file)).toMatchObject({ mode, uid, gid });
  });

  it.each([
    ['read', () => ({ write: folder })],
    ['write', () => ({ read: folder })],
    ['write', () => ({ read: folder, write: join(folder, 'de.po') })],
  ])('names the missing --allow-fs-%s, and changes nothing', (access, allowed) => {
    const file = join(folder, 'de.po');
    fs.writeFileSync(file, 'old');
    expect(write(file, allowed())).toBe(
      `ERR_PO_FILE ${file}: Node's permission model denies access. Give --allow-fs-${access} for the folder that holds the file`,
    );
    expect(fs.readFileSync(file, 'utf8')).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(['de.po']);
  });
});

describe("openJournal under Node's permission model", () => {
  const LOG = `const store = new (await import('@log-message/core')).MessageStore();
    const journal = lib.openJournal(store, path, { batch: true });
    store.store('one');
    journal.reopen();
    store.store('two');`;
  const READ = 'for await (const item of lib.readJournal(path)) console.log(item.message);';

  it.each([true, false])('writes, reopens and flushes at exit (may read: %s)', (mayRead) => {
    const file = join(folder, 'app.log');
    expect(run('journal', LOG, file, { write: file, ...(mayRead && { read: file }) })).toBe('');
    expect(run('journal', READ, file, { read: file })).toBe('one\ntwo');
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  });

  it('names the missing flag', () => {
    expect(run('journal', LOG, join(folder, 'app.log'), { read: folder })).toMatch(
      /^ERR_LOG_JOURNAL_OPEN Cannot open the journal .*app\.log: .* --allow-fs-write/,
    );
  });
});
