// Updates package-lock.json. On an install from git, npm installs every tool in the root package.json before it builds,
// and with no lockfile one bad release among their hundreds of dependencies would stop that install.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Away from pnpm's node_modules, whose links npm would write into the lockfile.
const cwd = mkdtempSync(join(tmpdir(), 'log-message-'));
try {
  for (const name of ['package.json', 'package-lock.json']) copyFileSync(name, join(cwd, name));
  const flags = '--package-lock-only --ignore-scripts --omit-lockfile-registry-resolved --loglevel=error';
  execSync(`npm install ${flags}`, { cwd, stdio: 'inherit' });
  copyFileSync(join(cwd, 'package-lock.json'), 'package-lock.json');
} finally {
  rmSync(cwd, { recursive: true });
}
