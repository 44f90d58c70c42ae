import { isError, nodeModule } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutToSize, keep, playTape, recordTape, type InContext } from '@log-message/item/internal';
import type { Masks, Output } from '@log-message/stack/internal';
import { toLog4js, type Log4jsLogger } from '@log-message/targets';
import { guarded } from '../../patching/guarded.js';
import type { Class, Loaded, Require } from '../../patching/on-load.js';
import { definerOf } from '../../patching/replace.js';
import { swap } from '../../patching/swap.js';
import { fieldsIn, messageIn } from '../call-arguments.js';
import { holderForEach, holdFamily, type FindHolder } from '../families.js';
import { DEBUG, warnOfLostCall, warnOfMissing, type Holder, type LoggerKind } from '../holder.js';
import { cutFields, maskArgument, maskArguments, maskFields, maskPrinted } from '../masking.js';
import { readTokens, sendPastFilters, watchEvents, type Level, type LoggingEvent } from './log4js-events.js';
import { onOneLine } from './one-line.js';

interface Log4js extends Log4jsLogger {
  readonly category: string;
  readonly level: Level;
  _log(level: Level, data: unknown[]): void;
}

type Send = (event: LoggingEvent) => void;
type Call = { holder: Holder; logger: Log4js; isWritten: boolean };

export const LOG4JS: LoggerKind = {
  name: 'log4js 6',
  is: (logger) => 'category' in logger && typeof (logger as Log4js)._log === 'function',
  hold(holder, logger) {
    const { category } = logger as Log4js;
    const prototype = definerOf(logger, '_log')!;
    const load = requireBeside(prototype);
    if (!load) return warnOfMissing('log4js', 'lib/clustering.js');
    // Each call of `getLogger` makes a new object, so it is the category that is held, with those below it.
    const isBelow = (other: Log4js): boolean =>
      category === 'default' || other.category === category || other.category.startsWith(`${category}.`);
    holder.onUndo(holdLog4js(prototype, load, (other) => (isBelow(other) ? holder : undefined)));
    holder.writeThrough(log4jsOutput(logger));
  },
  patches: (newHolder) => [
    {
      package: 'log4js',
      file: 'lib/logger.js',
      apply(module: Loaded<Class>) {
        const holderOf = holderForEach(newHolder, log4jsOutput);
        holdLog4js(module.exports.prototype, (id) => module.require(id), holderOf);
        module.exports = new Proxy(module.exports, {
          construct(Logger, args, subclass) {
            const logger = Reflect.construct(Logger, args, subclass) as object;
            guarded(() => holderOf(logger));
            return logger;
          },
        });
      },
    },
  ],
};

function log4jsOutput(logger: object): Output {
  return { target: () => toLog4js(logger as Log4js), isOn: () => isOn(logger as Log4js) };
}

function isOn(logger: Log4js): boolean {
  return logger.level.levelStr !== 'OFF';
}

/** Loads other files of the copy of log4js that this class is from. */
function requireBeside(prototype: object): Require | undefined {
  const { createRequire } = nodeModule('node:module')!;
  const own = Object.values(createRequire(process.execPath).cache).find(
    (module) =>
      module?.filename?.endsWith('logger.js') &&
      (module.exports as { prototype?: object } | undefined)?.prototype === prototype,
  );
  return own && createRequire(own.filename);
}

/** log4js's own levels are 10,000 apart from debug up, and MARK is far above fatal. */
function rankOf({ level, levelStr }: Level): number {
  return levelStr === 'MARK' ? 2 : Math.min(5, Math.floor(level / 10_000));
}

function holdLog4js(prototype: object, load: Require, family: FindHolder<Log4js>): () => void {
  return holdFamily(prototype, family, (holderOf) => {
    const { log, isLevelEnabled } = prototype as Log4js;
    // Every event goes to the appenders through this module.
    const clustering = load('./clustering') as { send: Send };
    const { send } = clustering;
    watchEvents(load);
    /** The call whose event is on its way. */
    let call: Call | undefined;

    const undoMethods = swap(prototype, {
      // In place of log4js's own, and not around it, as that counts frames to find the call site.
      log(this: Log4js, given: string, ...data: unknown[]): void {
        const level = this.level.constructor.getLevel(given);
        if (!level) return log.call(this, given, ...data);
        const holder = holderOf(this);
        const isWritten = isLevelEnabled.call(this, level as never);
        if (!isWritten && !(holder && isOn(this) && rankOf(level) >= DEBUG)) return;
        call = holder && { holder, logger: this, isWritten };
        try {
          this._log(level, data);
        } catch (error) {
          if (isWritten) throw error;
          warnOfLostCall(error);
        }
      },
      isLevelEnabled(this: Log4js, given: string): boolean {
        if (isLevelEnabled.call(this, given)) return true;
        const level = this.level.constructor.getLevel(given);
        return level !== undefined && isOn(this) && holderOf(this)?.wants(rankOf(level)) === true;
      },
    });
    const undoSend = swap(clustering, {
      send(event: LoggingEvent): void {
        const current = call;
        call = undefined;
        if (current) take(current, event, send);
        else send(event);
      },
    });
    return () => (undoSend(), undoMethods());
  });
}

function take({ holder, logger, isWritten }: Call, event: LoggingEvent, send: Send): void {
  if (holder.isSending) {
    onOneLine(event.data.at(-1));
    return isWritten ? send(event) : sendPastFilters(logger.level, event, send);
  }
  const level = event.level.levelStr.toLowerCase();
  const rank = rankOf(event.level);
  const message = cutToSize(messageIn(event.data), holder.room);
  const err = event.data.find(isError);
  event.context = { ...holder.fields(level, message), ...event.context };
  const fields = (): Fields => fieldsIn([event.context, ...event.data]);
  if (isWritten) {
    holder.announce({ level, rank, message, fields, err });
    if (holder.writtenMasks) mask(event, holder.writtenMasks);
    return send(event);
  }
  const size = detach(event, holder);
  readTokens(event);
  // A layout of the program's own may read its stores.
  const context = wholeContext();
  const write = (): void => {
    if (holder.masks) mask(event, holder.masks);
    sendPastFilters(logger.level, event, send);
  };
  holder.hold({ level, rank, message, size, err: event.error, kept: event.data, context, write, fields });
}

/** In a function of its own, so that the line's other closures do not keep the context alive once it is dropped. */
function wholeContext(): InContext {
  const resource = new (nodeModule('node:async_hooks')!.AsyncResource)('LogStackLine');
  return (step) => resource.runInAsyncScope(step);
}

/** Gives the event its own copy of the arguments, or their text if a copy would print differently. Returns its size. */
function detach(event: LoggingEvent, { masks, room }: Holder): number {
  // A layout would call these functions only when the line is written.
  const values = Object.entries(event.context).map(([key, value]) => [
    key,
    typeof value === 'function' ? value(event) : value,
  ]);
  const context = keep(cutFields(Object.fromEntries(values) as Fields, room), undefined, { snapshot: true });
  event.context = context.data!;
  const tape = recordTape(event.data, room);
  if (tape) {
    event.data = playTape(tape) as unknown[];
    return context.size + tape[0];
  }
  const { format } = nodeModule('node:util')!;
  const data = maskArguments(event.data, masks, room);
  const text = format(...data);
  const copy = keep({ data }, undefined, { snapshot: true }).data!.data as unknown[];
  event.data = format(...copy) === text ? copy : [text];
  if (event.error) event.error = copy.find(isError);
  return context.size + 2 * text.length;
}

function mask(event: LoggingEvent, masks: Masks): void {
  event.data = maskPrinted(event.data, masks);
  event.context = maskFields(event.context, masks);
  if (event.error) event.error = maskArgument(event.error, masks);
}
