import { FailureTally } from './failure-tally.js';
import { FactTally } from './fact-tally.js';
import { StatsTally } from './stats-tally.js';

/** By name, so that a thread can make the same one. */
export const TALLIES = { stats: StatsTally, failures: FailureTally, facts: FactTally };
