import { MessageStore } from '@log-message/core';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { expectResult, timeWarm } from '../measure.js';
import type { Suite } from '../suite.js';

const MESSAGES = 100_000;
const TEXTS = Array.from({ length: MESSAGES }, (_, n) => `order ${n} placed`);

interface Recorder {
  record(text: string): unknown;
  size(): number;
}

/** Every recorder is called this far down, so that there are ten frames to capture. */
function nested(depth: number, work: () => void): void {
  if (depth === 0) work();
  else nested(depth - 1, work);
}

function fill({ record, size }: Recorder): void {
  nested(10, () => {
    for (let n = 0; n < MESSAGES; n++) record(TEXTS[n]!);
  });
  expectResult(size(), MESSAGES);
}

function storing(create: () => Recorder | Promise<Recorder>, rounds = 11): () => Promise<number> {
  return () =>
    timeWarm(async () => {
      const recorder = await create();
      return () => fill(recorder);
    }, rounds);
}

function ours(traceDepth: number): Recorder {
  const store = new MessageStore({ private: true, traceDepth, maxItems: MESSAGES });
  return { record: (text) => store.store(text), size: () => store.size };
}

async function bunyanRing(): Promise<Recorder> {
  const { default: bunyan } = await import('bunyan');
  const ring = new bunyan.RingBuffer({ limit: MESSAGES });
  const logger = bunyan.createLogger({ name: 'bench', streams: [{ type: 'raw', stream: ring }] });
  return { record: (text) => logger.info(text), size: () => ring.records.length };
}

async function log4jsRecording(): Promise<Recorder> {
  const { default: log4js } = await import('log4js');
  log4js.configure({
    appenders: { memory: { type: 'recording' } },
    categories: { default: { appenders: ['memory'], level: 'info', enableCallStack: true } },
  });
  log4js.recording().reset();
  const logger = log4js.getLogger();
  return { record: (text) => logger.info(text), size: () => log4js.recording().replay().length };
}

async function winstonArray(): Promise<Recorder> {
  const { default: winston } = await import('winston');
  const kept: unknown[] = [];
  const stream = new Writable({
    objectMode: true,
    write: (info, _encoding, done) => (kept.push(info), done()),
  });
  const logger = winston.createLogger({
    format: winston.format.timestamp(),
    transports: [new winston.transports.Stream({ stream })],
  });
  return { record: (text) => logger.info(text), size: () => kept.length };
}

async function consolaArray(): Promise<Recorder> {
  const { createConsola } = await import('consola');
  const kept: unknown[] = [];
  const logger = createConsola({
    level: 3,
    throttle: 0,
    reporters: [{ log: (entry) => void kept.push(entry) }],
  });
  return { record: (text) => logger.info(text), size: () => kept.length };
}

function floor(): Recorder {
  const kept: unknown[] = [];
  return { record: (message) => kept.push({ message, time: Date.now() }), size: () => kept.length };
}

/** The least that V8 can be asked in order to tell one call path from another. Nothing is stored. */
function callSitesAlone(): Recorder {
  let count = 0;
  Error.prepareStackTrace = (_error, sites) => sites;
  function record(): void {
    const holder: { stack?: NodeJS.CallSite[] } = {};
    Error.captureStackTrace(holder, record);
    if (holder.stack!.every((site) => site.getFileName() && site.getPosition() >= 0)) count++;
  }
  return { record, size: () => count };
}

async function bytesEach(create: () => Recorder | Promise<Recorder>): Promise<number> {
  const heapUsed = (): number => (globalThis.gc!(), process.memoryUsage().heapUsed);
  const recorder = await create();
  // Flattens the texts now, so that a recorder that does so is not charged for it.
  for (const text of TEXTS) Number(text);
  const before = heapUsed();
  fill(recorder);
  return (heapUsed() - before) / recorder.size();
}

export const store: Suite = {
  title: 'store 100,000 messages in memory, with no call site',
  unit: 'ms',
  processes: 5,
  contenders: {
    MessageStore: storing(() => ours(0)),
    'MessageStore, already full': storing(() => {
      const recorder = ours(0);
      fill(recorder);
      return recorder;
    }),
    'MessageStore, eight tags': storing(() => {
      const store = new MessageStore({ private: true, traceDepth: 0 });
      return {
        record: (message) => store.store({ message, tag: TEXTS[store.size & 7] }),
        size: () => store.size,
      };
    }),
    'bunyan RingBuffer': storing(bunyanRing),
    winston: storing(winstonArray),
    consola: storing(consolaArray),
    'a bare object': storing(floor),
  },
  goals: [
    { of: 'bunyan RingBuffer', to: 'MessageStore', atLeast: 2 },
    { of: 'bunyan RingBuffer', to: 'MessageStore, eight tags' },
    { of: 'winston', to: 'MessageStore' },
    { of: 'consola', to: 'MessageStore' },
    { of: 'a bare object', to: 'MessageStore' },
    { of: 'MessageStore, already full', to: 'MessageStore' },
  ],
};

export const storeWithFrames: Suite = {
  title: 'store 100,000 messages with ten frames each',
  unit: 'ms',
  processes: 5,
  contenders: {
    MessageStore: storing(() => ours(10), 3),
    'log4js recording': storing(log4jsRecording, 3),
    'reading call sites alone': storing(callSitesAlone, 3),
  },
  goals: [
    { of: 'reading call sites alone', to: 'MessageStore', atLeast: 0.75 },
    { of: 'log4js recording', to: 'MessageStore' },
    { of: 'log4js recording', to: 'reading call sites alone' },
  ],
};

export const storeInPerl: Suite = {
  title: "the same beside Perl's Log::Message, which always keeps a trace; timed on a tenth of the messages",
  unit: 'ms',
  needs: ['perl'],
  contenders: {
    MessageStore: storing(() => ours(10), 3),
    'Log::Message': async () =>
      10 * Number(execFileSync('perl', [join(import.meta.dirname, '../../store.pl'), String(MESSAGES / 10)])),
  },
  goals: [{ of: 'Log::Message', to: 'MessageStore' }],
};

export const heap: Suite = {
  title: 'heap for each stored message, text aside',
  unit: 'bytes',
  contenders: {
    'MessageStore, ten frames': () => bytesEach(() => ours(10)),
    'bunyan RingBuffer, no frames': () => bytesEach(bunyanRing),
  },
  goals: [{ of: 'MessageStore, ten frames', atMost: 200 }],
};
