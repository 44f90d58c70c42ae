import { addDoubts } from '@log-message/reader/internal';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { DoubtWarning } from './doubt-warning.js';
import { keepHeapSmall } from '../small-heap.js';
import { FileSource } from '../sources/file-source.js';
import type { Source } from '../sources/source.js';
import { stretchesOf, type Stretch } from '../sources/stretch.js';
import { watchForCut } from '../sources/watch-for-cut.js';
import { clearProgress, complain, showProgress } from '../terminal.js';
import { TALLIES } from './tallies.js';
import type { Done, Job } from './tally-worker.js';
import { tallyStretch, type Tally } from './tally.js';

type Tallies = typeof TALLIES;

/** With less, starting a thread takes longer than it saves. */
const BYTES_A_THREAD = 8 * 1024 * 1024;
const HUGE_BYTES = 256 * 1024 * 1024;
/** Each has a heap of its own. */
const MAX_THREADS = 3;

/** Sums the sources up, a large plain file in several threads, and warns of what the filter could not judge. */
export async function tallyAll<Name extends keyof Tallies>(
  name: Name,
  given: ConstructorParameters<Tallies[Name]>[0],
  sources: readonly Source[],
  { warns = true } = {},
): Promise<InstanceType<Tallies[Name]>> {
  const tally: Tally = new TALLIES[name](given as never);
  const { filter, reading } = tally;
  let judgedElsewhere = false;
  const warning =
    filter &&
    new DoubtWarning({ ...filter, doubt: () => (judgedElsewhere ? undefined : filter.doubt()) }, tally.needs);
  const doubts = warning?.doubts ?? [];
  const cutTests = await Promise.all(
    sources.map((source) => (source instanceof FileSource ? watchForCut(source.file) : undefined)),
  );
  for (const source of sources) {
    const [first, ...others] = reading.dialect.pattern ? [] : await stretchesIn(source, tally);
    if (!first) {
      for await (const batch of (await source.items({ ...reading, anyOrder: true, doubts })).existing())
        for (const item of batch) tally.add(item);
      continue;
    }
    const inThreads = Promise.all(others.map((stretch) => inThread({ name, given, stretch })));
    doubts.push(tallyStretch(tally, first, (fraction) => showProgress(source.name, fraction)));
    for (const done of await inThreads) {
      tally.absorb(done.saved);
      addDoubts(doubts.at(-1)!, done.doubts);
      judgedElsewhere ||= done.judged;
      done.warnings.forEach(complain);
    }
  }
  clearProgress();
  for (const [at, wasCut] of cutTests.entries())
    if (await wasCut?.())
      complain(
        `${sources[at]!.name} was cut or rewritten while it was read, so this answer may lack some of its lines`,
      );
  if (warns) warning?.check(true);
  return tally as InstanceType<Tallies[Name]>;
}

async function stretchesIn(source: Source, { reading }: Tally): Promise<Stretch[]> {
  if (!(source instanceof FileSource)) return [];
  const { size } = await source.file.stat();
  if (size > HUGE_BYTES) keepHeapSmall();
  return stretchesOf(
    source,
    size,
    Math.min(availableParallelism(), MAX_THREADS, Math.floor(size / BYTES_A_THREAD)),
    reading.needles?.length ? 'sifting' : 'reading',
  );
}

async function inThread(job: Omit<Job, 'port'>): Promise<Done> {
  const { port1, port2: port } = new MessageChannel();
  const worker = new Worker(new URL('./tally-worker.js', import.meta.url), {
    workerData: { ...job, port } satisfies Job,
    transferList: [port],
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
  });
  // The answer is unpacked only once the thread's heap is gone, so that the two never take memory together.
  await once(worker, 'exit');
  return receiveMessageOnPort(port1)!.message as Done;
}
