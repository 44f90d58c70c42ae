import { mayBeInTrace } from '../items/trace-lines.js';

const QUIET_MS = 250;
/** The rest of a stack trace may come in a later write, and an item that was given can't grow. */
const QUIET_IN_TRACE_MS = 5000;
const TAIL_BYTES = 1000;
const PAUSE = new Uint8Array(0);

/** The chunks of a live stream, with an empty one whenever it falls quiet, so that readers hold nothing back. */
export async function* withPauses(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let waiting = false;
  let tail = '';
  try {
    for (;;) {
      const coming = iterator.next();
      let timer: NodeJS.Timeout | undefined;
      const delay = mayBeInTrace(tail.trimEnd().split('\n').at(-1)!) ? QUIET_IN_TRACE_MS : QUIET_MS;
      const quiet = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, delay, undefined)));
      waiting = !(await Promise.race([coming, quiet]).finally(() => clearTimeout(timer)));
      if (waiting) yield PAUSE;
      const next = await coming;
      waiting = false;
      if (next.done) return;
      tail = (tail + Buffer.from(next.value.slice(-TAIL_BYTES)).toString()).slice(-TAIL_BYTES);
      if (next.value.length > 0) yield next.value;
    }
  } finally {
    // This queues behind a read that may never end.
    const closed = Promise.resolve(iterator.return?.());
    if (waiting) closed.catch(() => {});
    else await closed;
  }
}
