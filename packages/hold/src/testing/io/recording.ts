import { afterTest } from '../../../../../testing/sandbox.js';
import { holdIo, LogStack } from '../../index.js';

/** A stack that records I/O in this process. `storyOf` runs work in a scope, and gives the lines that its failure writes. */
export function recordingIo(ioOptions = {}, options = {}) {
  const lines = [];
  const log = new LogStack(
    (_level, text, { io, ...fields }) => lines.push({ text, ...io, ...fields }),
    options,
  );
  afterTest(holdIo(log, ioOptions));
  let stories = 0;
  async function storyOf(work) {
    const story = ++stories;
    await log.scope(
      async () => {
        await work();
        log.release();
      },
      { story },
    );
    return lines.filter((line) => line.story === story);
  }
  return { log, lines, storyOf };
}
