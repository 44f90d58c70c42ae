import { describeValue } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { ownFields } from '@log-message/item/internal';
import { DEBUG, ERROR } from '../holder.js';
import type { PinoLevels } from './pino-levels.js';
import { PinoLine, type HeldPino } from './pino-line.js';
import { rankOf } from './pino-logger.js';
import { lowestLevel, type PinoStream } from './pino-streams.js';
import type { Inner, Write } from './pino-writer.js';

/** Takes the place of pino's `write`: it holds a call that pino would drop, and has pino write the others. */
export function sortingWrite(held: HeldPino, levels: PinoLevels, write: Write): Write {
  const { holder, keys, writer } = held;

  function hold(logger: Inner, object: unknown, message: unknown, level: number, rank: number): void {
    const story = holder.story();
    const call = writer.read(logger, object, message, level);
    const line = new PinoLine(held, logger, call, level, writer.textOf(object, call.message) ?? '', story);
    if (holder.isSending) line.write();
    else story.add(line, rank, false, rank >= ERROR ? writer.errorIn(object) : undefined);
  }

  function announce(logger: Inner, object: unknown, message: unknown, level: number, rank: number): void {
    const err = rank >= ERROR ? writer.errorIn(object) : undefined;
    const text = writer.textOf(object, message) ?? (err === undefined ? '' : describeValue(err));
    const own = (): Fields =>
      object instanceof Error ? { err: object } : ownFields(Object(object) as object);
    const fields = (): Fields => ({ ...logger.bindings(), ...own() });
    holder.announce({ level: logger.levels.labels[level]!, rank, message: text, fields, err });
  }

  /** Masked before pino joins the line, as Sentry reads it there. */
  function writeMasked(logger: Inner, object: unknown, text: unknown, level: number): void {
    const call = writer.read(logger, object, text, level);
    const time = call.time ?? Date.now();
    const bindings = logger[keys.chindings] as string;
    const unitFields = holder.fields(logger.levels.labels[level]!, typeof text === 'string' ? text : '');
    const { members, message } = writer.serialize(logger, call.object, call.message);
    writer.write(logger, { level, time, bindings, unitFields, members, message }, holder.writtenMasks);
  }

  return function (object, message, level) {
    const rank = rankOf(this, level);
    const isWritten = levels.passes(this, level) && level >= lowestLevel(this[keys.stream] as PinoStream);
    if (!isWritten && rank >= DEBUG) return hold(this, object, message, level, rank);
    if (!isWritten || holder.isSending) return write.call(this, object, message, level);
    levels.adopt(this);
    if (holder.story().minds(rank, holder.output!)) announce(this, object, message, level, rank);
    if (holder.writtenMasks) writeMasked(this, object, message, level);
    else write.call(this, object, message, level);
  };
}
