import { warnOnce } from '@log-message/base/internal';
import { swap } from '../../patching/swap.js';
import { DEBUG, warnOfLostCall, type Holder } from '../holder.js';
import { maskArguments } from '../masking.js';
import type { PinoKeys } from './pino-keys.js';
import { rankOf } from './pino-logger.js';
import type { Inner } from './pino-writer.js';

type Method = (this: Inner, ...args: unknown[]) => void;
type SetLevel = (this: Inner, level: string) => void;
type Methods = Record<string, Method>;

/** pino makes the methods below a logger's level do nothing. This has them work down to debug, at any level. */
export class PinoLevels {
  readonly #holder: Holder;
  readonly #keys: PinoKeys;
  readonly #noop: Method;
  /** By the table of levels, of which a child may have its own. */
  readonly #methods = new WeakMap<object, [name: string, method: Method][]>();
  #setLevel!: SetLevel;

  constructor(holder: Holder, root: Inner, keys: PinoKeys) {
    this.#holder = holder;
    this.#keys = keys;
    this.#noop = (root as unknown as Methods).silent!;
    const wake = (logger: Inner): void => void this.#wake(logger);

    holder.replace<SetLevel>(root, keys.setLevel, (setLevel) => {
      this.#setLevel = setLevel;
      return function (level) {
        setLevel.call(this, level);
        if (holder.active) wake(this);
      };
    });
    holder.widenGuard<Inner>(root, (logger, name) => {
      const { values } = logger.levels;
      return logger.level !== 'silent' && name in values && holder.wants(rankOf(logger, values[name]!));
    });
    const methods = root as unknown as Methods;
    const sleeping = this.#methodsOf(root).filter(([name]) => !this.passes(root, root.levels.values[name]!));
    // They may be another holder's, whose undo would turn them off.
    const putBack = swap(root, Object.fromEntries(sleeping.map(([name]) => [name, this.#noop])));
    const { level } = root;
    this.#wake(root);
    holder.onUndo(() => {
      if (root.level === level) return putBack();
      for (const [name, method] of this.#methodsOf(root))
        if (methods[name] === method) methods[name] = this.#noop;
    });
  }

  /** Whether the logger's own level lets this one through. */
  passes(logger: Inner, level: number): boolean {
    const compare = logger[this.#keys.levelComp] as
      ((level: number, threshold: number) => boolean) | undefined;
    const threshold = logger[this.#keys.levelVal] as number;
    return compare ? compare(level, threshold) : level >= threshold;
  }

  /** A child that got its own level before we came can be reached only when it writes. */
  adopt(logger: Inner): void {
    if ((logger as unknown as Methods).debug !== this.#noop || !this.#wake(logger)) return;
    warnOnce(
      'LOG_NOTHING_HELD',
      'A child of the pino logger was made before holdLogger, and its debug lines were lost until it first wrote; call holdLogger earlier',
      {},
    );
  }

  #wake(logger: Inner): boolean {
    if (logger[this.#keys.levelVal] === Infinity || Object.isFrozen(logger)) return false;
    const methods = logger as unknown as Methods;
    let woke = false;
    for (const [name, method] of this.#methodsOf(logger)) {
      if (methods[name] !== this.#noop) continue;
      methods[name] = method;
      woke = true;
    }
    return woke;
  }

  #methodsOf(logger: Inner): [name: string, method: Method][] {
    const known = this.#methods.get(logger.levels);
    if (known) return known;
    const holder = this.#holder;
    const { values } = logger.levels;
    const methods: [string, Method][] = [];
    for (const name in values) {
      if (name === 'silent' || rankOf(logger, values[name]!) < DEBUG) continue;
      // pino makes the method for us, on an overlay that tells nobody of its level.
      const overlay = Object.assign(Object.create(logger) as Inner, { emit: this.#noop });
      this.#setLevel.call(overlay, name);
      const method = (overlay as unknown as Methods)[name]!;
      methods.push([
        name,
        function held(...args) {
          try {
            // pino makes text of the arguments after the fields before we see the call.
            const at = typeof args[0] === 'object' ? 1 : 0;
            if (args.length > at + 1)
              args.push(...maskArguments(args.splice(at + 1), holder.masks, holder.room));
            if (holder.active) method.apply(this, args);
          } catch (error) {
            warnOfLostCall(error);
          }
        },
      ]);
    }
    this.#methods.set(logger.levels, methods);
    return methods;
  }
}
