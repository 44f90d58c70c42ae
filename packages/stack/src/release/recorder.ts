import type { Line } from '../lines/line.js';
import type { Sender } from '../output/sender.js';
import { orElse } from '../scopes/hooks.js';
import type { Scope } from '../scopes/scope.js';
import type { Releaser } from './releaser.js';

/** Takes in one stack's lines, and decides for each whether it is held, goes out, or releases others. */
export class Recorder {
  readonly #throwRank: number;
  readonly #sender: Sender;
  readonly #releaser: Releaser;

  constructor(throwRank: number, sender: Sender, releaser: Releaser) {
    this.#throwRank = throwRank;
    this.#sender = sender;
    this.#releaser = releaser;
  }

  /** Runs the `init` hooks, before the defaults of a line from this scope are read. */
  prepare(origin: Scope): void {
    const scope = origin.nearestOpen;
    if (scope.startRound()) orElse(() => scope.runHooks('init'), undefined, 'A hook');
  }

  /** Whether anything follows from a line of this rank that goes out at once. */
  minds(origin: Scope, rank: number): boolean {
    return rank >= this.#throwRank || this.#sender.isWatched || origin.nearestOpen.passing;
  }

  /** `origin` may have ended. A line that `passes` is never held. `err` is the error that it tells of. */
  record(origin: Scope, line: Line, rank: number, passes: boolean, err: unknown): void {
    const sender = this.#sender;
    const scope = origin.nearestOpen;
    line.id = scope.shared.nextId++;
    if (scope !== origin && scope.isRoot) line.lateFor = origin.shared;
    if (sender.isWatched) sender.show(line);

    const isError = rank >= this.#throwRank;
    const { passing } = scope;
    if (sender.busy || !(isError || passing || passes)) return scope.hold(line);
    if (isError && !scope.released) return void this.#releaser.fail(scope, 'error', err, line);
    if (isError) {
      scope.outcome.noteError(err, false);
      this.#releaser.sharing?.announce(scope);
    }
    if (passing) this.#releaser.letThrough(scope, !passes && !isError);
    sender.pass(scope, line);
  }
}
