import { FailureTally } from '../analysis/failure-tally.js';
import { FactTally } from '../analysis/fact-tally.js';
import { StatsTally } from '../log/stats-tally.js';

/** By name, so that a thread can make the same one. */
export const TALLIES = { stats: StatsTally, failures: FailureTally, facts: FactTally };
