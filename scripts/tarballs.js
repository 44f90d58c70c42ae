// Packs the packages that are named, and those of ours that they need, for an install with no registry.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SCOPE = '@log-message/';
const folderOf = (name) => join(name === 'cli' ? 'apps' : 'packages', name);
const manifestOf = (name) => JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));

const all = [...readdirSync('packages'), 'cli'];
const [folder, ...given] = process.argv.slice(2).filter((argument) => argument !== '--');
const asked = given.map((name) => name.replace(SCOPE, ''));
const unknown = asked.find((name) => !all.includes(name));
if (!folder || unknown !== undefined) {
  console.error(
    `${unknown ? `There is no package "${unknown}".` : 'Usage: pnpm run tarballs FOLDER [PACKAGE...]'}\nThe packages: ${all.join(', ')}`,
  );
  process.exit(2);
}

const needed = new Set(asked.length > 0 ? asked : all);
for (const name of needed)
  for (const dependency of Object.keys(manifestOf(name).dependencies ?? {}))
    if (dependency.startsWith(SCOPE)) needed.add(dependency.slice(SCOPE.length));

// A package manager runs scripts from the repository's root, and says in INIT_CWD where the user was.
const target = resolve(process.env.INIT_CWD ?? '.', folder);
mkdirSync(target, { recursive: true });
const files = {};
for (const name of [...needed].sort()) {
  const file = `log-message-${name}-${manifestOf(name).version}.tgz`;
  // Only names of ours go through the shell, which Windows needs in order to find pnpm.
  const packed = `${process.pid}.tgz`;
  execSync(`pnpm pack --out ${packed}`, { cwd: folderOf(name), stdio: ['ignore', 'ignore', 'inherit'] });
  copyFileSync(join(folderOf(name), packed), join(target, file));
  rmSync(join(folderOf(name), packed));
  files[SCOPE + name] = `file:${join(target, file)}`;
}
console.log(
  `Packed ${[...needed].sort().join(', ')}. In your project, run:\n\n  npm install ${join(target, '*.tgz')}\n`,
);
console.log(
  `pnpm first needs these as "overrides", and Yarn as "resolutions":\n\n${JSON.stringify(files, null, 2)}`,
);
