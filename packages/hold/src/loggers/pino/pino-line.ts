import type { Fields } from '@log-message/item';
import { cutToSize, playTape, recordTape, type Tape } from '@log-message/item/internal';
import { telemetryContext, type Line, type Output, type Story } from '@log-message/stack/internal';
import type { Holder } from '../holder.js';
import { parseMembers } from '../json-members.js';
import type { PinoKeys } from './pino-keys.js';
import { openedTo, routesOutOfReach, type PinoStream } from './pino-streams.js';
import type { Call, Inner, PinoWriter, Serialized } from './pino-writer.js';

/** What all the lines of one held logger share. */
export interface HeldPino {
  readonly holder: Holder;
  readonly keys: PinoKeys;
  readonly writer: PinoWriter;
}

const MEMBER_BYTES = 48;

/** A call that pino would have dropped. Plain data is only written down, and pino sees it when the line is released. */
export class PinoLine implements Line {
  readonly time = Date.now();
  readonly kept: Tape | undefined;
  message: string;
  size: number;
  id = 0;
  defaults = undefined;
  context = telemetryContext();
  readonly #held: HeldPino;
  readonly #logger: Inner;
  readonly #number: number;
  readonly #time: string | undefined;
  readonly #bindings: string;
  readonly #unitFields: Readonly<Fields>;
  /** Of a call that had to be serialized at once, as it has more than plain data. */
  readonly #serialized: Serialized | undefined;

  constructor(held: HeldPino, logger: Inner, call: Call, number: number, message: string, story: Story) {
    const { holder, keys, writer } = held;
    const { room } = holder;
    this.message = message.length > room ? cutToSize(message, room) : message;
    this.#held = held;
    this.#logger = logger;
    this.#number = number;
    this.#time = call.time;
    this.#bindings = logger[keys.chindings] as string;
    this.#unitFields = holder.fields(this.level, message, story);
    this.kept = writer.serializes(logger, call) ? undefined : recordTape(call.object, room);
    // The line keeps a child logger alive, with its bindings.
    this.size = this.#bindings.length + (this.kept?.[0] ?? 0);
    if (this.kept) return;
    this.#serialized = writer.serialize(logger, call.object, call.message, room);
    for (const [key, text] of this.#serialized.members) this.size += MEMBER_BYTES + key.length + text.length;
  }

  get level(): string {
    return this.#logger.levels.labels[this.#number]!;
  }

  get tag(): string {
    return 'NONE';
  }

  get output(): Output | undefined {
    return this.#held.holder.output;
  }

  fields(): Fields {
    return { ...this.#logger.bindings(), ...parseMembers(this.#parts().members) };
  }

  write(): void {
    const { holder, keys, writer } = this.#held;
    const logger = this.#logger;
    const stream = logger[keys.stream] as PinoStream;
    // The line must pass for one that general targets take, or the worker would drop it.
    const general = Math.min(logger.levelVal, logger.levels.values.info ?? Infinity);
    const isRaised = this.#number < general && routesOutOfReach(stream, logger.version);
    const parts = {
      ...this.#parts(),
      level: isRaised && Number.isFinite(general) ? general : this.#number,
      time: this.#time ?? this.time,
      bindings: this.#bindings,
      unitFields: isRaised ? { ...this.#unitFields, heldLevel: this.level } : this.#unitFields,
    };
    openedTo(stream, this.#number, () => writer.write(logger, parts, holder.masks));
  }

  #parts(): Serialized {
    const { writer } = this.#held;
    return this.#serialized ?? writer.serialize(this.#logger, playTape(this.kept!) as Fields, this.message);
  }
}
