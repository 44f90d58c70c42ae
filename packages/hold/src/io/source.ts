import { describeValue, processState, warn } from '@log-message/base/internal';
import { currentContext, hasOpenedUnits, inContext, type Adapter } from '@log-message/stack/internal';
import type { Patch } from '../patching/on-load.js';
import { Operation, type Form } from './operation.js';

/** One library, or one part of Node, that does I/O. */
export interface Source {
  /** With the versions that are tested. */
  readonly name: string;
  /** It is a part of Node, and so is always there. */
  readonly isBuiltIn?: boolean;
  /** Runs once, and must load nothing that the program may never use. */
  start?(io: Io): void;
  /** Each is applied to every copy of its file, whether that is loaded already or later. */
  patches?(io: Io): Patch[];
}

let stacks: Adapter[] | undefined;

/** The stacks that record I/O, the newest first. */
export function recording(): Adapter[] {
  return (stacks ??= processState('io', (): Adapter[] => []));
}

/** What a source records through. */
export class Io {
  readonly #name: string;
  #hasFailed = false;

  constructor(name: string) {
    this.#name = name;
  }

  /** When it is not, a replaced method only calls the one that it replaced. */
  get isOn(): boolean {
    return !this.#hasFailed && recording().length > 0;
  }

  /** Puts an operation in the running story. Undefined if none takes it. `subject` is kept as it is, until the line is read. */
  begin(form: Form, subject: string): Operation | undefined {
    if (!this.isOn) return undefined;
    for (const adapter of recording()) {
      const story = adapter.story();
      if (story.isOpen) return adapter.isSending ? undefined : new Operation(story, form, subject);
    }
    // A server's polling and exporters belong to no story, but a script is one.
    const newest = recording()[0]!;
    return hasOpenedUnits() || newest.isSending ? undefined : new Operation(newest.story(), form, subject);
  }

  /** Has a callback run in the scopes of this moment. The program's own async stores stay as the library leaves them. */
  bind<This, Args extends unknown[], Result>(
    callback: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    if (!this.isOn || !hasOpenedUnits()) return callback;
    const context = currentContext();
    return function (...args) {
      return inContext(context, Reflect.apply, callback, this, args) as Result;
    };
  }

  /** For all that a source does of its own, but never for the library's or the program's code. A throw turns the source off. */
  guard<Result>(step: () => Result): Result | undefined {
    if (this.#hasFailed) return undefined;
    try {
      return step();
    } catch (error) {
      this.#hasFailed = true;
      const values = { source: this.#name, cause: describeValue(error) };
      return void warn('LOG_IO_FAILED', 'The I/O of {source} is no longer recorded: {cause}', values);
    }
  }
}
