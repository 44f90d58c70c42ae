import { levelRank, type TargetFunction } from '@log-message/item';
import { toPino } from '@log-message/targets';
import { guarded } from '../../patching/guarded.js';
import type { Loaded } from '../../patching/on-load.js';
import { swap } from '../../patching/swap.js';
import { DEBUG, NO_FIELDS, warnOfMissing, type Holder, type LoggerKind } from '../holder.js';
import { maskArgument } from '../masking.js';
import { keysOf, type PinoKeys } from './pino-keys.js';
import { PinoLevels } from './pino-levels.js';
import { throughBindings } from './pino-logger.js';
import { isOpen, openedTo, routesOutOfReach, writeAtOnce, type PinoStream } from './pino-streams.js';
import { PinoWriter, type AsJson, type Inner, type Write } from './pino-writer.js';
import { sortingWrite } from './sorting-write.js';

type SetLevels = { [key: symbol]: (this: SetLevels, level: string) => void };

export const PINO: LoggerKind = {
  name: 'pino 8 to 10',
  is: (logger) => 'levelVal' in logger && typeof (logger as Inner).bindings === 'function',
  hold(holder, logger) {
    const keys = keysOf(logger);
    if (typeof keys === 'string') warnOfMissing('pino', keys);
    else holdCalls(holder, logger as Inner, keys);
  },
  patches: (newHolder) => [
    {
      package: 'pino',
      file: 'lib/proto.js',
      // pino makes a prototype for each new logger, and sets its level last. Wrapping `pino()` itself would change
      // the call stack, from which it finds transports.
      apply(module: Loaded<() => SetLevels>) {
        const makePrototype = module.exports;
        const { setLevelSym } = module.require('./symbols') as { setLevelSym?: symbol };
        if (typeof makePrototype !== 'function' || !setLevelSym) return warnOfMissing('pino', 'prototype');
        module.exports = () => {
          const prototype = makePrototype();
          prototype[setLevelSym] = function (level) {
            delete prototype[setLevelSym];
            this[setLevelSym]!(level);
            guarded(() => PINO.hold(newHolder(), this));
          };
          return prototype;
        };
      },
    },
  ],
};

/** A child has its parent as its prototype, so what is replaced here reaches all of them. */
function holdCalls(holder: Holder, root: Inner, keys: PinoKeys): void {
  const levels = new PinoLevels(holder, root, keys);
  let ownAsJson!: AsJson;
  let writer!: PinoWriter;

  holder.replace<AsJson>(root, keys.asJson, (asJson) => {
    ownAsJson = asJson;
    return function (object, message, level, time) {
      const fields = holder.fields(this.levels.labels[level]!, typeof message === 'string' ? message : '');
      if (fields === NO_FIELDS) return asJson.call(this, object, message, level, time);
      const bindings = this[keys.chindings] as string;
      const logger = thawed(this);
      logger[keys.chindings] = bindings + writer.missingText(this, fields, bindings, object);
      try {
        return asJson.call(logger, object, message, level, time);
      } finally {
        logger[keys.chindings] = bindings;
      }
    };
  });

  holder.replace<Write>(root, keys.write, (write) => {
    writer = new PinoWriter(root, keys, write, ownAsJson);
    return sortingWrite({ holder, keys, writer }, levels, write);
  });

  redactPlaceholders(holder, root, keys);
  writeThrough(holder, root, keys);
}

/** A frozen logger can neither be written to nor have children, but an object over it can. */
function thawed(logger: Inner): Inner {
  if (!Object.isFrozen(logger)) return logger;
  const overlay = Object.create(logger) as Inner;
  for (const key of Reflect.ownKeys(logger))
    Object.defineProperty(overlay, key, { value: logger[key as symbol], writable: true, configurable: true });
  return overlay;
}

/** pino fills `%o` and `%j` before we see the call. */
function redactPlaceholders(holder: Holder, root: Inner, keys: PinoKeys): void {
  const redact = holder.masks?.redact;
  if (!redact) return;
  const options = root[keys.formatOpts] as { stringify?: (value: unknown) => string };
  const { stringify = JSON.stringify } = options;
  const masking = { ...options, stringify: (value: unknown) => stringify(maskArgument(value, { redact })) };
  holder.onUndo(swap(root, { [keys.formatOpts]: masking }));
}

function writeThrough(holder: Holder, root: Inner, keys: PinoKeys): void {
  const stream = (): PinoStream => root[keys.stream] as PinoStream;
  const opened =
    (target: TargetFunction): TargetFunction =>
    (level, message, fields, time) => {
      // A transport's worker would drop a debug line of our own, such as an operation's.
      const isRaised =
        levelRank(level) <= DEBUG && root.levelVal > 20 && routesOutOfReach(stream(), root.version);
      const shown = isRaised ? 'info' : level;
      const all = isRaised ? { ...fields, heldLevel: level } : fields;
      return openedTo(stream(), (levelRank(shown) + 1) * 10, () => target(shown, message, all, time));
    };
  let rootTarget: TargetFunction | undefined;
  holder.writeThrough({
    isOn: () => root.level !== 'silent' && isOpen(stream()),
    target(own) {
      if (Object.prototype.isPrototypeOf.call(root, own as object))
        return opened(throughBindings(thawed(own as Inner)));
      if (rootTarget) return rootTarget;
      const target = toPino(thawed(root));
      return (rootTarget = Object.assign(opened(target), target));
    },
    atExit: () => writeAtOnce(stream()),
  });
}
