import { processState } from '@log-message/base/internal';
import type { Output } from '@log-message/stack/internal';
import type { Holder } from './holder.js';

export type FindHolder<Logger> = (logger: Logger) => Holder | undefined;

interface Patched {
  readonly families: FindHolder<never>[];
  readonly undo: () => void;
}

/**
 * For a library whose related loggers share nothing but their class. The class is patched once, for as long as any of
 * its loggers is held. `patch` gets the function that finds a logger's holder. Both it and this return their undo.
 */
export function holdFamily<Logger>(
  prototype: object,
  family: FindHolder<Logger>,
  patch: (holderOf: FindHolder<Logger>) => () => void,
): () => void {
  const classes = processState('heldFamilies', () => new WeakMap<object, Patched>());
  const families = classes.get(prototype)?.families ?? [];
  const holderOf: FindHolder<Logger> = (logger) => {
    let found: Holder | undefined;
    for (let index = families.length - 1; index >= 0 && !found; index--)
      found = families[index]!(logger as never);
    return found;
  };
  const undo = classes.get(prototype)?.undo ?? patch(holderOf);
  classes.set(prototype, { families, undo });
  families.push(family);
  return () => {
    families.splice(families.indexOf(family), 1);
    if (families.length > 0) return;
    classes.delete(prototype);
    undo();
  };
}

/** The family of all loggers of a class. Each has a holder, so that a summary finds the right one. */
export function holderForEach(
  newHolder: () => Holder,
  outputOf: (logger: never) => Output,
): (logger: object) => Holder {
  const known = new WeakMap<object, Holder>();
  return (logger) => {
    if (known.has(logger)) return known.get(logger)!;
    const holder = newHolder();
    known.set(logger, holder);
    holder.writeThrough(outputOf(logger as never));
    return holder;
  };
}
