import type { Adapter } from '@log-message/stack/internal';
import type { Patch } from '../patching/on-load.js';

/** A library that runs units of work, or knows why one has failed. Only `hold/register` reads these. */
export interface WorkKind {
  /** With the versions that are tested. */
  readonly name: string;
  /** Runs once, and must load nothing that the program may never use. */
  start?(adapter: Adapter): void;
  patches?(adapter: Adapter): Patch[];
}
