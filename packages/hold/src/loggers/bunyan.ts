import { setOwn } from '@log-message/base/internal';
import { levelRank, type Fields } from '@log-message/item';
import { cutToSize, keep, playTape, recordTape, type Caller } from '@log-message/item/internal';
import type { Output } from '@log-message/stack/internal';
import { toBunyan, type BunyanLogger } from '@log-message/targets';
import { after } from '../patching/guarded.js';
import type { Class, Loaded } from '../patching/on-load.js';
import { definerOf } from '../patching/replace.js';
import { swap, whileSwapped } from '../patching/swap.js';
import { holderForEach, holdFamily, type FindHolder } from './families.js';
import { hasEnded } from './has-ended.js';
import { warnOfLostCall, type Holder, type KeptCall, type LoggerKind } from './holder.js';
import { cutFields, maskArguments, maskFields } from './masking.js';

const LEVELS = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };
/** Above every level. */
const OFF = 61;

interface Stream {
  readonly level: number;
  readonly raw?: boolean;
  readonly stream: { write(record: Fields | string): unknown };
}

interface Bunyan extends BunyanLogger {
  _level: number;
  readonly src?: boolean;
  readonly fields: Fields;
  readonly streams: readonly Stream[];
  _emit(record: Fields, onlyText?: boolean): string | undefined;
}

type Emit = Bunyan['_emit'];
type KeptRecord = { size: number; tape?: object; copy(): Fields; text(): string };
type Method = (this: Bunyan, ...args: unknown[]) => unknown;

export const BUNYAN: LoggerKind = {
  name: 'bunyan 1.8 and 2',
  is: (logger) => typeof (logger as Bunyan)._emit === 'function' && Array.isArray((logger as Bunyan).streams),
  hold(holder, logger) {
    const root = logger as Bunyan;
    // A child keeps no link to its parent, but it has its name and writes to its streams.
    const isKin = (other: Bunyan): boolean =>
      other.fields?.name === root.fields.name &&
      other.streams.some(({ stream }) => root.streams.some((own) => own.stream === stream));
    holder.onUndo(holdBunyans(definerOf(root, '_emit')!, (other) => (isKin(other) ? holder : undefined)));
    holder.writeThrough(bunyanOutput(root));
  },
  patches: (newHolder) => [
    {
      package: 'bunyan',
      file: 'lib/bunyan.js',
      apply({ exports }: Loaded<Class>) {
        const holderOf = holderForEach(newHolder, bunyanOutput);
        holdBunyans(exports.prototype, holderOf);
        after(exports.prototype, 'addStream', holderOf);
      },
    },
  ],
};

function bunyanOutput(logger: object): Output {
  return {
    target: (own) =>
      toBunyan((BUNYAN.is(Object(own) as object) && isOn(own as Bunyan) ? own : logger) as Bunyan),
    isOn: () => isOn(logger as Bunyan),
  };
}

function isOn({ _level, streams }: Bunyan): boolean {
  return _level < OFF && streams.length > 0 && !streams.some(({ stream }) => hasEnded(stream));
}

function holdBunyans(prototype: object, family: FindHolder<Bunyan>): () => void {
  return holdFamily(prototype, family, (holderOf) => {
    const methods = prototype as Record<string, Method> & Bunyan;
    const { _emit } = methods;
    /** Of ours, which bunyan would take for the call site. */
    let caller: Caller | undefined;

    const levelMethod = (name: keyof typeof LEVELS, original: Method): Method =>
      function method(...args) {
        const holder = typeof this?._emit === 'function' ? holderOf(this) : undefined;
        const level = this?._level;
        const holds = holder && level > LEVELS[name] && level < OFF && name !== 'trace';
        if (args.length === 0)
          return original.call(this) || (holds === true && holder.wants(levelRank(name)));
        const masks = holds ? holder.masks : holder?.writtenMasks;
        const outer = caller;
        try {
          // Fields may be for a serializer, so they are cut and masked after that.
          const at = typeof args[0] === 'object' && !Array.isArray(args[0]) ? 1 : 0;
          const rest = maskArguments(args.slice(at), masks, holds ? holder.room : undefined);
          const given = [...args.slice(0, at), ...rest];
          caller = (args[0] as Fields | undefined)?.src ? undefined : method;
          return original.apply(holds ? ({ __proto__: this, _level: LEVELS[name] } as never) : this, given);
        } catch (error) {
          if (!holds) throw error;
          return warnOfLostCall(error);
        } finally {
          caller = outer;
        }
      };

    return swap(prototype, {
      ...Object.fromEntries(
        Object.keys(LEVELS).map((name) => [name, levelMethod(name as keyof typeof LEVELS, methods[name]!)]),
      ),
      _emit(this: Bunyan, record: Fields, onlyText?: boolean): string | undefined {
        // A held call comes through an overlay that has only a lower level.
        const logger = Object.hasOwn(this, 'streams') ? this : (Object.getPrototypeOf(this) as Bunyan);
        // On Node 20 bunyan finds no call site, and the lines that it writes stay as they were.
        const hasSite = (record.src as Fields | undefined)?.file !== undefined || logger !== this;
        if (this.src && caller && !this.fields.src && hasSite) record.src = callSite(caller);
        const holder = onlyText ? undefined : holderOf(logger);
        return holder ? emit(holder, logger, record, _emit) : _emit.call(this, record, onlyText);
      },
    });
  });
}

/** As bunyan writes it: with the file as V8 names it. */
function callSite(caller: Caller): Fields {
  const trace = {} as { stack: NodeJS.CallSite[] };
  const asSites = { stackTraceLimit: 1, prepareStackTrace: (_: Error, sites: unknown) => sites };
  const [site] = whileSwapped(Error, asSites, () => {
    Error.captureStackTrace(trace, caller);
    return trace.stack;
  });
  return {
    file: site?.getFileName(),
    line: site?.getLineNumber(),
    func: site?.getFunctionName() || undefined,
  };
}

/** The record has been through the serializers. Each stream gets it now, or waits for a failure, or is not for it. */
function emit(holder: Holder, logger: Bunyan, record: Fields, _emit: Emit): string | undefined {
  const number = record.level as number;
  const rank = Math.max(0, Math.min(5, Math.floor(number / 10) - 1));
  const level = Object.keys(LEVELS)[rank]!;
  const message = String(record.msg);
  const fields = holder.fields(level, message);
  for (const key in fields) if (record[key] === undefined) setOwn(record, key, fields[key]);

  const general = Math.max(LEVELS.info, Math.min(...logger.streams.map((stream) => stream.level)));
  const waiting = logger.streams.filter((stream) => stream.level > number && stream.level <= general);
  const isWritten = logger.streams.some((stream) => stream.level <= number);
  if (waiting.length > 0 && number >= LEVELS.debug) {
    const err = isWritten ? undefined : record.err;
    const held = heldRecord(keepRecord(holder, logger, record, _emit), waiting);
    holder.hold({ level, rank, message: cutToSize(message, holder.room), err, ...held });
  } else if (isWritten)
    holder.announce({ level, rank, message, fields: () => ownOf(record), err: record.err });
  const masks = holder.isSending ? undefined : holder.writtenMasks;
  return isWritten ? _emit.call(logger, maskFields(record, masks)) : undefined;
}

/** In a function of its own, so that a held line does not keep the caller's record alive. */
function heldRecord({ size, tape, copy, text }: KeptRecord, streams: readonly Stream[]): KeptCall {
  const write = (): void => {
    for (const { raw, stream } of streams) if (!hasEnded(stream)) stream.write(raw ? copy() : text());
  };
  return { size, kept: tape, write, fields: () => ownOf(copy()) };
}

/** Plain data is only written down, and anything else is serialized at once. */
function keepRecord({ masks, room }: Holder, logger: Bunyan, given: Fields, _emit: Emit): KeptRecord {
  const textOf = (fields: Fields): string => _emit.call(logger, fields, true)!;
  const tape = recordTape(given, room);
  if (tape) {
    const copy = (): Fields => maskFields(playTape(tape) as Fields, masks);
    return { size: tape[0], tape, copy, text: () => textOf(copy()) };
  }
  const { msg, time, v } = given;
  const record = { ...cutFields(given, room), msg: cutToSize(msg, room), time, v };
  const text = textOf(maskFields(record, masks));
  const { data, size } = keep(record, undefined, { ...masks, snapshot: true });
  return { size: size + text.length, copy: () => data!, text: () => text };
}

function ownOf({ level, time, msg, v, name, hostname, pid, ...fields }: Fields): Fields {
  return fields;
}
