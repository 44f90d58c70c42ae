import { isError, nodeModule } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { keep, playTape, recordTape } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';
import { toLog4js, type Log4jsLogger } from '@log-message/targets';
import { fieldsIn, messageIn } from './call-arguments.js';
import { contextOfCall } from './call-context.js';
import { holdFamily } from './families.js';
import {
  DEBUG,
  definerOf,
  warnOfLostCall,
  warnOfMissing,
  type Holder,
  type LoggerKind,
  type Output,
} from './holder.js';
import { maskArgument, maskFields, maskText } from './masking.js';
import { swap, whileSwapped } from './swap.js';

interface Level {
  readonly level: number;
  readonly levelStr: string;
  readonly constructor: { getLevel(level: unknown): Level | undefined };
}

interface Log4js extends Log4jsLogger {
  readonly category: string;
  readonly level: Level;
  _log(level: Level, data: unknown[]): void;
}

interface LoggingEvent {
  readonly level: Level;
  data: unknown[];
  context: Fields;
  error?: unknown;
}

/** The module of log4js through which every event goes to the appenders. */
export interface Clustering {
  send(event: LoggingEvent): void;
}

export const LOG4JS: LoggerKind = {
  name: 'log4js 6',
  is: (logger) => 'category' in logger && typeof (logger as Log4js)._log === 'function',
  hold(holder, logger) {
    const { category } = logger as Log4js;
    const prototype = definerOf(logger, '_log')!;
    const clustering = clusteringOf(prototype);
    if (!clustering) return warnOfMissing('log4js', 'lib/clustering.js');
    // Each call of `getLogger` makes a new object, so it is the category that is held, with those below it.
    const isBelow = (other: Log4js): boolean =>
      category === 'default' || other.category === category || other.category.startsWith(`${category}.`);
    holdLog4js(holder, prototype, clustering, (other) => (isBelow(other) ? holder : undefined));
    holder.writeThrough(log4jsOutput(logger));
  },
};

export function log4jsOutput(logger: object): Output {
  return { target: () => toLog4js(logger as Log4js), isOn: () => isOn(logger as Log4js) };
}

function isOn(logger: Log4js): boolean {
  return logger.level.levelStr !== 'OFF';
}

function clusteringOf(prototype: object): Clustering | undefined {
  const { cache } = nodeModule('node:module')!.createRequire(process.execPath);
  const own = Object.values(cache).find(
    (module) =>
      module?.filename?.endsWith('logger.js') &&
      (module.exports as { prototype?: object } | undefined)?.prototype === prototype,
  );
  return (
    own && (cache[own.filename.replace(/logger\.js$/, 'clustering.js')]?.exports as Clustering | undefined)
  );
}

/** log4js's own levels are 10,000 apart from debug up, and MARK is far above fatal. */
function rankOf({ level, levelStr }: Level): number {
  return levelStr === 'MARK' ? 2 : Math.min(5, Math.floor(level / 10_000));
}

export function holdLog4js(
  owner: Holder,
  prototype: object,
  clustering: Clustering,
  find: (logger: Log4js) => Holder | undefined,
): void {
  holdFamily(owner, prototype, find, (holderOf) => {
    const { log, isLevelEnabled } = prototype as Log4js;
    const { send } = clustering;
    /** The call whose event is on its way. */
    let call: { holder: Holder; logger: Log4js; isWritten: boolean } | undefined;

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
        if (current) take(current.holder, current.logger, event, current.isWritten, send);
        else send(event);
      },
    });
    return () => (undoSend(), undoMethods());
  });
}

function take(
  holder: Holder,
  logger: Log4js,
  event: LoggingEvent,
  isWritten: boolean,
  send: Clustering['send'],
): void {
  const level = event.level.levelStr.toLowerCase();
  const rank = rankOf(event.level);
  const message = messageIn(event.data);
  const err = event.data.find(isError);
  event.context = { ...holder.fields(level, message), ...event.context };
  const fields = (): Fields => fieldsIn([event.context, ...event.data]);
  if (isWritten) {
    holder.announce(level, rank, message, fields, err);
    if (holder.writtenMasks && !holder.isSending) mask(event, holder.writtenMasks);
    return send(event);
  }
  const size = detach(event, holder.masks);
  const inContext = contextOfCall();
  const write = (): void => {
    if (holder.masks) mask(event, holder.masks);
    pastFilters(logger, () => send(event));
  };
  holder.hold({
    level,
    rank,
    message,
    size,
    err: event.error,
    logger: holder,
    send: () => inContext(write),
    fields,
  });
}

/** Gives the event its own copy of the arguments, or their text if a copy would print differently. Returns its size. */
function detach(event: LoggingEvent, masks: Masks | undefined): number {
  const context = keep(event.context, undefined, { snapshot: true });
  event.context = context.data!;
  const tape = recordTape(event.data);
  if (tape) {
    event.data = playTape(tape) as unknown[];
    return context.size + tape[0];
  }
  const { format } = nodeModule('node:util')!;
  const redact = masks?.redact;
  const data = redact ? event.data.map((each) => maskArgument(each, { redact })) : event.data;
  const text = format(...data);
  const copy = keep({ data }, undefined, { snapshot: true }).data!.data as unknown[];
  event.data = format(...copy) === text ? copy : [text];
  if (event.error) event.error = copy.find(isError);
  return context.size + 2 * text.length;
}

function mask(event: LoggingEvent, masks: Masks): void {
  const data = event.data.map((each) => maskArgument(each, masks));
  // In `'password:', value` only the whole text shows the secret.
  const text = masks.secrets ? nodeModule('node:util')!.format(...data) : '';
  event.data = maskText(text, masks) === text ? data : [maskText(text, masks)];
  event.context = maskFields(event.context, masks);
  if (event.error) event.error = maskArgument(event.error, masks);
}

/** A `logLevelFilter` at info, or at the logger's own level, asks that level whether an event may pass. */
function pastFilters(logger: Log4js, send: () => void): void {
  const yes = { isLessThanOrEqualTo: () => true };
  const info = logger.level.constructor.getLevel('info')!;
  whileSwapped(info, yes, () => whileSwapped(logger.level, yes, send));
}
