import type { Fields } from '@log-message/item';
import { cutToSize, playTape, recordTape, unsliceTape, type Tape } from '@log-message/item/internal';
import type { ForeignLine } from '@log-message/stack/internal';
import { contextOfCall } from '../call-context.js';
import { ERROR, type Holder } from '../holder.js';
import { parseMembers, type Member } from '../json-members.js';
import type { PinoKeys } from './pino-keys.js';
import { openedTo, routesOutOfReach, type PinoStream } from './pino-streams.js';
import type { Inner, PinoWriter } from './pino-writer.js';

/** What all the calls of one held logger share. */
export interface HeldPino {
  readonly holder: Holder;
  readonly keys: PinoKeys;
  readonly writer: PinoWriter;
}

/** A call that pino would have dropped. Plain data is only written down; anything else is serialized at once. */
export class PinoCall implements ForeignLine {
  readonly level: string;
  readonly rank: number;
  readonly message: string;
  readonly time = Date.now();
  readonly size: number;
  readonly err: unknown;
  readonly #held: HeldPino;
  readonly #logger: Inner;
  readonly #number: number;
  readonly #time: string | undefined;
  readonly #bindings: string;
  readonly #scopeFields: Readonly<Fields>;
  readonly #inContext = contextOfCall();
  readonly #tape: Tape | undefined;
  readonly #members: readonly Member[] | undefined;
  /** As it was given, if there is a tape, and otherwise serialized. */
  readonly #text: string | Member | undefined;

  constructor(held: HeldPino, logger: Inner, given: unknown, message: unknown, number: number, rank: number) {
    const { holder, keys, writer } = held;
    const call = writer.read(logger, given, message, number);
    this.level = logger.levels.labels[number]!;
    this.rank = rank;
    this.message = cutToSize(writer.textOf(given, call.message) ?? '', holder.room);
    this.err = rank >= ERROR ? writer.errorIn(given) : undefined;
    this.#held = held;
    this.#logger = logger;
    this.#number = number;
    this.#time = call.time;
    this.#bindings = logger[keys.chindings] as string;
    this.#scopeFields = holder.fields(this.level, this.message);
    this.#tape = writer.serializes(logger, call) ? undefined : recordTape(call.object, holder.room);
    this.#members = this.#tape ? undefined : writer.members(logger, call.object, holder.room);
    const text = cutToSize(call.message, holder.room);
    this.#text = this.#tape ? (text as string | undefined) : writer.message(logger, text);
    // The line keeps a child logger alive, with its bindings.
    this.size =
      this.#bindings.length +
      (this.#tape?.[0] ??
        this.#members!.reduce((sum, [key, text]) => sum + MEMBER_BYTES + key.length + text.length, 0));
  }

  unslice(): void {
    if (this.#tape) unsliceTape(this.#tape);
  }

  get logger(): Holder {
    return this.#held.holder;
  }

  fields(): Fields {
    return { ...this.#logger.bindings(), ...parseMembers(this.#serialized()) };
  }

  send(): void {
    const { holder, keys, writer } = this.#held;
    const logger = this.#logger;
    const stream = logger[keys.stream] as PinoStream;
    const text = this.#text;
    // The line must pass for one that general targets take, or the worker would drop it.
    const general = Math.min(logger.levelVal, logger.levels.values.info ?? Infinity);
    const isRaised = this.#number < general && routesOutOfReach(stream, logger.version);
    const parts = {
      level: isRaised && Number.isFinite(general) ? general : this.#number,
      time: this.#time ?? this.time,
      bindings: this.#bindings,
      scopeFields: isRaised ? { ...this.#scopeFields, heldLevel: this.level } : this.#scopeFields,
      members: this.#serialized(),
      message: typeof text === 'string' ? writer.message(logger, text) : text,
    };
    this.#inContext(() => openedTo(stream, this.#number, () => writer.write(logger, parts, holder.masks)));
  }

  #serialized(): readonly Member[] {
    return this.#members ?? this.#held.writer.members(this.#logger, playTape(this.#tape!) as Fields);
  }
}

const MEMBER_BYTES = 48;
