import type { Fields, Frame } from '@log-message/item';
import { keepRecord, type InContext, type KeepOptions } from '@log-message/item/internal';
import { Defaults } from './defaults.js';
import type { Line } from './line.js';

/** A line that was logged to the stack itself, with a copy of its fields. */
export class OwnLine implements Line {
  readonly level: string;
  readonly tag = 'NONE';
  readonly time = Date.now();
  readonly kept: Readonly<Fields> | undefined;
  message: string;
  size: number;
  id = 0;
  defaults: Defaults;
  frames: readonly Frame[] | undefined;
  context: InContext | undefined;
  noted: InContext | undefined;

  constructor(
    level: string,
    message: string,
    fields: Fields | undefined,
    defaults: Defaults,
    atCall: KeepOptions,
  ) {
    const given = fields && keepRecord(fields, atCall);
    const computed = defaults.areConstant
      ? undefined
      : keepRecord(defaults.resolve(given?.data, level, message), atCall);
    this.level = level;
    this.message = message;
    this.kept = given?.data;
    this.size = (given?.size ?? 0) + (computed ?? defaults).size;
    this.defaults = computed ? new Defaults(computed.data!, undefined) : defaults;
  }

  fields(): Readonly<Fields> | undefined {
    return this.kept;
  }
}
