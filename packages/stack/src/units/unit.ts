import { contextWith, inContext, type Context } from '../scopes/context.js';
import type { Opening } from '../scopes/scope-tree.js';
import type { Served } from '../scopes/shared.js';
import { stackOf, type Stack } from './stack.js';
import { Story } from './story.js';

/** A request, a job or a call of `scope`, from its beginning to its outcome. */
export class Unit extends Story {
  #context: Context;
  /** Those who will call `end`. */
  #owners = 1;

  constructor(stack: Stack, opening: Opening) {
    const scope = stack.begin(opening);
    super(scope);
    this.#context = contextWith(scope);
    stack.releaser.begin(scope);
    if (!scope.nested) stack.traces.begin(scope);
  }

  /** Calls `fn` in the unit. The program's own async stores stay as they are. */
  run<Args extends unknown[], Result>(fn: (...args: Args) => Result, ...args: Args): Result {
    return inContext(this.#context, fn, ...args);
  }

  /** Hands a unit of `hold/register` over to the program's own middleware, whose stack's rules then apply. Both end it. */
  adopt(stack: Stack, defaults: object | undefined, served: Served): this {
    const { scope } = this;
    const before = stackOf(scope);
    this.#owners++;
    stack.adopt(scope, defaults, served);
    this.#context = this.run(contextWith, scope);
    stack.releaser.begin(scope);
    stack.traces.begin(scope, before.traces);
    return this;
  }

  /** Says now why it was released, as its end may never come. */
  summarize(): void {
    stackOf(this.scope).releaser.summarize(this.scope);
  }

  noteStatus(status: number | undefined): void {
    const { scope } = this;
    if (scope.state !== 'holding' || scope.sampled || scope.shared.trace) scope.outcome.status = status;
  }

  /** With `wasAborted`, a unit that failed stays open a while longer, as its work usually goes on. */
  end(wasAborted = false): void {
    const { scope } = this;
    const { releaser } = stackOf(scope);
    if (wasAborted) releaser.summarize(scope);
    if (--this.#owners > 0) return;
    if (wasAborted && scope.state !== 'holding') releaser.endAfterGrace(scope);
    else releaser.end(scope);
  }
}
