import type { Doubts } from '@log-message/reader/internal';
import { workerData, type MessagePort } from 'node:worker_threads';
import type { Stretch } from '../sources/stretch.js';
import { TALLIES } from './tallies.js';
import { tallyStretch, type Tally } from './tally.js';

export interface Job {
  readonly name: keyof typeof TALLIES;
  readonly given: unknown;
  readonly stretch: Stretch;
  /** Where the answer goes. */
  readonly port: MessagePort;
}

export interface Done {
  readonly saved: unknown;
  readonly doubts: Doubts;
  /** Whether the filter could judge any item. */
  readonly judged: boolean;
  readonly warnings: string[];
}

const { name, given, stretch, port } = workerData as Job;
const warnings: string[] = [];
process.removeAllListeners('warning').on('warning', ({ message }) => warnings.push(message));
const tally: Tally = new TALLIES[name](given as never);
const doubts = tallyStretch(tally, stretch);
const judged = tally.filter !== undefined && !tally.filter.doubt();
const saved = tally.save();
// Warnings come in the next turn.
setImmediate(() =>
  port.postMessage({ saved, doubts, judged, warnings } satisfies Done, tally.buffersIn?.(saved)),
);
