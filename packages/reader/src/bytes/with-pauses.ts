const QUIET_MS = 250;
const PAUSE = new Uint8Array(0);

/** The chunks of a live stream, with an empty one whenever it falls quiet, so that readers hold nothing back. */
export async function* withPauses(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let waiting = false;
  try {
    for (;;) {
      const coming = iterator.next();
      let timer: NodeJS.Timeout | undefined;
      const quiet = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, QUIET_MS, undefined)));
      waiting = !(await Promise.race([coming, quiet]).finally(() => clearTimeout(timer)));
      if (waiting) yield PAUSE;
      const next = await coming;
      waiting = false;
      if (next.done) return;
      if (next.value.length > 0) yield next.value;
    }
  } finally {
    // This queues behind a read that may never end.
    const closed = Promise.resolve(iterator.return?.());
    if (waiting) closed.catch(() => {});
    else await closed;
  }
}
