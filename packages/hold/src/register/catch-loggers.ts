import { bunyanOutput, holdBunyans } from '../loggers/bunyan-calls.js';
import { Holder, warnOfMissing, type Keeper, type Output } from '../loggers/holder.js';
import { holdLog4js, log4jsOutput } from '../loggers/log4js-calls.js';
import { holdNest, nestOutput } from '../loggers/nest-calls.js';
import { PINO } from '../loggers/pino/pino-calls.js';
import { WINSTON } from '../loggers/winston/winston-calls.js';
import { guarded } from './guarded.js';
import type { Loaded, Patch } from './on-load.js';

type Method = (this: Methods, ...args: unknown[]) => unknown;
type Methods = { [key: PropertyKey]: Method };
type Class = { new (...args: unknown[]): object; readonly prototype: Methods };

/** Holds each logger as it is made. */
export function loggerPatches(keeper: Keeper): Patch[] {
  /** For a library that is patched as a class: each logger has a holder, so that a summary finds the right one. */
  const holders = (outputOf: (logger: object) => Output): ((logger: object) => Holder) => {
    const known = new WeakMap<object, Holder>();
    return (logger) => {
      let holder = known.get(logger);
      if (!holder) {
        known.set(logger, (holder = new Holder(keeper)));
        holder.writeThrough(outputOf(logger));
      }
      return holder;
    };
  };

  return [
    {
      package: 'pino',
      file: 'lib/proto.js',
      // pino makes a prototype for each new logger, and sets its level last. Wrapping `pino()` itself would change
      // the call stack, from which it finds transports.
      apply(module: Loaded<() => Methods>) {
        const makePrototype = module.exports;
        const { setLevelSym } = module.require('./symbols') as { setLevelSym?: symbol };
        if (typeof makePrototype !== 'function' || !setLevelSym) return warnOfMissing('pino', 'prototype');
        module.exports = () => {
          const prototype = makePrototype();
          prototype[setLevelSym] = function (level) {
            delete prototype[setLevelSym];
            this[setLevelSym]!(level);
            guarded(() => PINO.hold(new Holder(keeper), this));
          };
          return prototype;
        };
      },
    },
    {
      package: 'winston',
      file: 'lib/winston/logger.js',
      apply({ exports }: Loaded<Class>) {
        const held = new WeakSet<object>();
        after(exports.prototype, 'configure', (logger) => {
          if (!held.has(logger)) WINSTON.hold(new Holder(keeper), logger);
          held.add(logger);
        });
      },
    },
    {
      package: 'bunyan',
      file: 'lib/bunyan.js',
      apply({ exports }: Loaded<Class>) {
        const holderOf = holders(bunyanOutput);
        holdBunyans(new Holder(keeper), exports.prototype, holderOf);
        after(exports.prototype, 'addStream', holderOf);
      },
    },
    {
      package: 'log4js',
      file: 'lib/logger.js',
      apply(module: Loaded<Class>) {
        const holderOf = holders(log4jsOutput);
        holdLog4js(new Holder(keeper), module.exports.prototype, (id) => module.require(id), holderOf);
        module.exports = new Proxy(module.exports, {
          construct(Logger, args, subclass) {
            const logger = Reflect.construct(Logger, args, subclass) as object;
            guarded(() => holderOf(logger));
            return logger;
          },
        });
      },
    },
    {
      package: '@nestjs/common',
      file: 'services/console-logger.service.js',
      // Nest makes one of these whether or not the program uses it, so each counts from its first call.
      apply: ({ exports }: Loaded<{ ConsoleLogger: Class }>) =>
        holdNest(new Holder(keeper), exports.ConsoleLogger.prototype, holders(nestOutput)),
    },
  ];
}

function after(prototype: Methods, name: string, then: (logger: object) => unknown): void {
  const method = prototype[name]!;
  prototype[name] = function (...args) {
    const result = method.apply(this, args);
    guarded(() => then(this));
    return result;
  };
}
