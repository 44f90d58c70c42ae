import { expect, it } from 'vitest';
import { recordingIo } from '../testing/io/recording.js';

it('gives a scope with no I/O no line', async () => {
  expect(await recordingIo().storyOf(() => {})).toEqual([]);
});
