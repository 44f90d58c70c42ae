import { processState } from '@log-message/base/internal';
import type { Holder } from './holder.js';

interface Family {
  readonly holder: Holder;
  includes(logger: never): boolean;
}

interface Patched {
  readonly families: Family[];
  readonly undo: () => void;
}

/**
 * For a library whose related loggers share nothing but their class. The class is patched once, for as long as any of
 * its loggers is held. `patch` gets the function that finds a logger's holder, and returns its undo.
 */
export function holdFamily<Logger extends object>(
  holder: Holder,
  prototype: object,
  includes: (logger: Logger) => boolean,
  patch: (holderOf: (logger: Logger) => Holder | undefined) => () => void,
): void {
  const classes = processState('heldClasses', () => new WeakMap<object, Patched>());
  if (!classes.has(prototype)) {
    const families: Family[] = [];
    const undo = patch((logger) => families.findLast((each) => each.includes(logger as never))?.holder);
    classes.set(prototype, { families, undo });
  }
  const { families, undo } = classes.get(prototype)!;
  const family = { holder, includes };
  families.push(family);
  holder.onUndo(() => {
    families.splice(families.indexOf(family), 1);
    if (families.length > 0) return;
    classes.delete(prototype);
    undo();
  });
}
