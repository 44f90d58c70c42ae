import { spawnSync } from 'node:child_process';

/** Runs a service that logs nothing under the flag. With no logger, its story goes to stderr. */
export function tourOfIo(): void {
  console.log(
    'A service with no log call answers two requests, and one fails. Its story shows the call that got 404.',
  );
  const args = ['--import', '@log-message/hold/register', 'silent-service.js'];
  const { stderr } = spawnSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' });
  // The stack's frames would hide the story.
  const story = stderr.replace(/^\s+at .*\n/gm, '');
  console.log(`$ node ${args.join(' ')}\n${story.replace(/^(?=.)/gm, '  ')}`);
}
