// Builds everything, and shows the build's output only if it fails.
import { spawnSync } from 'node:child_process';

const { status, stdout, stderr } = spawnSync('pnpm build', { shell: true, encoding: 'utf8' });
if (status !== 0) process.stderr.write(stdout + stderr);
process.exitCode = status ?? 1;
