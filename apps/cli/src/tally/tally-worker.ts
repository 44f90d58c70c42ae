import type { Doubts } from '@log-message/reader/internal';
import { parentPort, workerData } from 'node:worker_threads';
import type { Stretch } from '../sources/stretch.js';
import { TALLIES } from './tallies.js';
import { tallyStretch } from './tally.js';

export interface Job {
  readonly name: keyof typeof TALLIES;
  readonly given: unknown;
  readonly stretch: Stretch;
}

export interface Done {
  readonly saved: unknown;
  readonly doubts: Doubts;
  /** Whether the filter could judge any item. */
  readonly judged: boolean;
  readonly warnings: string[];
}

const { name, given, stretch } = workerData as Job;
const warnings: string[] = [];
process.removeAllListeners('warning').on('warning', ({ message }) => warnings.push(message));
const tally = new TALLIES[name](given as never);
const doubts = tallyStretch(tally, stretch);
const judged = 'filter' in tally && !tally.filter.doubt();
// Warnings come in the next turn.
setImmediate(() => parentPort!.postMessage({ saved: tally.save(), doubts, judged, warnings } satisfies Done));
