import { processState } from '@log-message/base/internal';
import type { Holder } from './holder.js';

interface Family {
  holderOf(logger: never): Holder | undefined;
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
  holderOf: (logger: Logger) => Holder | undefined,
  patch: (holderOf: (logger: Logger) => Holder | undefined) => () => void,
): void {
  const classes = processState('heldClasses', () => new WeakMap<object, Patched>());
  if (!classes.has(prototype)) {
    const families: Family[] = [];
    const undo = patch((logger) => {
      let found: Holder | undefined;
      for (let index = families.length - 1; index >= 0 && !found; index--)
        found = families[index]!.holderOf(logger as never);
      return found;
    });
    classes.set(prototype, { families, undo });
  }
  const { families, undo } = classes.get(prototype)!;
  const family = { holderOf };
  families.push(family);
  holder.onUndo(() => {
    families.splice(families.indexOf(family), 1);
    if (families.length > 0) return;
    classes.delete(prototype);
    undo();
  });
}
