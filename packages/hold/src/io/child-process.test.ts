import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { recordingIo } from '../testing/io/recording.js';
import { expectIoTwins } from '../testing/io/twins.js';

it('records each way to run a child, and the program sees no difference', async () => {
  expect(await expectIoTwins('child-process')).toMatchObject({
    spawn: [{ text: 'echo hello', kind: 'process', exitCode: 0 }],
    exec: [{ text: 'echo hello', exitCode: 0 }],
    execFile: [{ text: 'false', exitCode: 1 }],
    fork: [{ text: 'node', exitCode: 4 }],
    signal: [{ text: 'sleep', error: 'killed by SIGTERM' }],
    crash: [{ text: 'such-program', error: 'ENOENT' }],
    spawnSync: [{ text: 'such-program', error: 'ENOENT' }],
    execSync: [{ text: 'ls', exitCode: expect.any(Number) }],
    execFileSync: [{ text: 'echo hello', exitCode: 0 }],
    execa: [{ text: 'echo one' }, { text: 'printf two' }],
  });
}, 60_000);

it.each([
  ['true status --token secret', 'true status'],
  ['true s3cret', 'true'],
  ['A=secret B="two secret words" C=\'x y\' true go', 'true go'],
  ['A=two\\ secret true', 'a shell command'],
  ['A=$(echo secret word) true', 'a shell command'],
  ['A=secret', 'a shell command'],
  ['"/bin/echo" hello; true', 'echo hello'],
])('shows the shell command %s as %s', async (command, text) => {
  const story = await recordingIo().storyOf(() => spawnSync(command, { shell: true }));
  expect(story).toMatchObject([{ text }]);
});

it('shows no argument of a command line that was given as the file', async () => {
  const story = await recordingIo().storyOf(() => spawnSync('no-such-program path/secret'));
  expect(story).toMatchObject([{ text: 'no-such-program', error: 'ENOENT' }]);
});

it('shows a child that still runs as pending', async () => {
  let child;
  const story = await recordingIo().storyOf(() => void (child = spawn('cat')));
  child.stdin.end();
  await once(child, 'close');
  expect(story).toMatchObject([{ text: 'cat', pending: true }]);
});

it('counts a run of like children', async () => {
  const story = await recordingIo().storyOf(async () => {
    for (let n = 0; n < 3; n++) await promisify(execFile)('true', [String(n)]);
  });
  expect(story).toMatchObject([{ text: 'true', count: 3 }]);
});
