import { currentContext, inContext } from '@log-message/stack/internal';
import type { Operation } from './operation.js';
import type { Io } from './source.js';
import { HTTP_CALL } from './url-text.js';

/** Who wants the calls of one client followed. The header needs their owners even where no I/O is recorded. */
export interface Followers {
  io?: Io;
  sendsHeader?: boolean;
}

export const isFollowed = ({ io, sendsHeader }: Followers): boolean => Boolean(sendsHeader || io?.isOn);

/** An outgoing call, which belongs to the scopes in which it was made, whichever socket or queue carries it on. */
export class HttpCall {
  readonly #context = currentContext();
  readonly #io: Io | undefined;
  #subject: string | undefined;
  #operation: Operation | undefined;
  #status: number | undefined;
  /** Whether its line has been ended early, because the program was not reading. */
  #wasPaused = false;
  #isOver = false;

  constructor(io: Io | undefined) {
    this.#io = io;
  }

  /** Runs a library's method in the owner's scopes, so that a retry, a redirect or a next call has that owner too. */
  run<Result>(method: (...args: never[]) => Result, self: unknown, args: unknown[]): Result {
    if (currentContext() === this.#context) return Reflect.apply(method, self, args) as Result;
    return inContext(this.#context, Reflect.apply, method, self, args) as Result;
  }

  /** Only the first call counts. */
  begin(subject: string): void {
    if (this.#subject !== undefined) return;
    this.#subject = subject;
    this.#openLine();
  }

  answered(status: number | undefined): void {
    this.#status = status;
  }

  /** The body waits for the program, which may never read it. That is no hang, so the line ends here. */
  paused(): void {
    this.#closeLine();
    this.#wasPaused = true;
  }

  /** The rest of the body has a line of its own, which stays only if it stalls or fails. */
  resumed(): void {
    if (!this.#isOver && this.#wasPaused) this.#openLine();
  }

  ended(): void {
    this.#closeLine();
    this.#isOver = true;
  }

  failed(error: unknown): void {
    this.#io?.guard(() => {
      // To abort is how a program gets rid of a body that it does not want.
      if ((error as Error | undefined)?.name !== 'AbortError') this.resumed();
      this.#operation?.fail(causeOf(error), { status: this.#status });
    });
    this.ended();
  }

  #openLine(): void {
    const [io, subject] = [this.#io, this.#subject];
    if (io && subject) this.#operation ??= io.guard(() => this.run(io.begin, io, [HTTP_CALL, subject]));
  }

  #closeLine(): void {
    const operation = this.#operation;
    this.#operation = undefined;
    if (operation)
      this.#io!.guard(() => (this.#wasPaused ? operation.cancel() : operation.end({ status: this.#status })));
  }
}

/** A host with several addresses fails with no message of its own, and an abort hides that it was a timeout. */
function causeOf(error: unknown): unknown {
  const { errors, cause } = Object(error) as { errors?: unknown; cause?: Error };
  if (Array.isArray(errors) && errors.length > 0) return errors[0];
  return cause?.name === 'TimeoutError' ? cause : error;
}
