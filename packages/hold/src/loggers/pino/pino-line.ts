import { describeValue } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import type { ForeignLine, Masks } from '@log-message/stack/internal';
import { pinoSetting } from '@log-message/targets/internal';
import { maskJsonLine } from '../json-members.js';
import { maskText } from '../masking.js';
import type { PinoDestination } from './hold-pino.js';
import type { Pino } from './pino-logger.js';

export const NEEDS_METADATA = Symbol.for('pino.metadata');

/** What pino tells a stream of its next line. */
export interface Metadata {
  lastLevel?: number;
  lastMsg?: unknown;
  lastObj?: Fields;
  lastTime?: string;
  lastLogger?: Pino;
}

export interface Outlet {
  readonly destination: PinoDestination & Metadata & { [NEEDS_METADATA]?: boolean };
  readonly masks: Masks | undefined;
}

/** A line as pino finished it. */
export class PinoLine implements ForeignLine {
  readonly level: string;
  readonly rank: number;
  readonly message: string;
  readonly size: number;
  readonly err: unknown;
  readonly #outlet: Outlet;
  readonly #line: string;
  readonly #level: number | undefined;
  readonly #message: unknown;
  readonly #time: string | undefined;
  readonly #logger: Pino | undefined;
  readonly #object: Fields | undefined;

  /** The caller's object is kept only for a line that goes out at once, as it could keep anything alive. */
  constructor(outlet: Outlet, line: string, metadata: Metadata, rank: number, goesOut: boolean) {
    const { lastLogger, lastLevel, lastObj } = metadata;
    const lastMsg = metadata.lastMsg ?? lastObj?.[messageKeyOf(lastLogger)] ?? '';
    this.level = lastLogger?.levels.labels[lastLevel!] ?? 'info';
    this.rank = rank;
    this.message = typeof lastMsg === 'string' ? lastMsg : describeValue(lastMsg);
    this.#outlet = outlet;
    this.#line = line;
    this.size = line.length;
    this.#level = metadata.lastLevel;
    this.#message = metadata.lastMsg;
    this.#time = metadata.lastTime;
    this.#logger = metadata.lastLogger;
    this.#object = goesOut ? metadata.lastObj : undefined;
    this.err = outlet.masks?.redact ? undefined : this.#object?.err;
  }

  send(): void {
    const { destination, masks } = this.#outlet;
    const line = masks ? maskJsonLine(this.#line, masks) : this.#line;
    if (destination[NEEDS_METADATA]) {
      destination.lastLevel = this.#level;
      destination.lastMsg =
        typeof this.#message === 'string' ? maskText(this.#message, masks) : this.#message;
      destination.lastTime = this.#time;
      destination.lastLogger = this.#logger;
      destination.lastObj = (masks ? undefined : this.#object) ?? this.#fieldsOf(line);
    }
    destination.write(line);
  }

  fields(): Fields {
    const { masks } = this.#outlet;
    return this.#fieldsOf(masks ? maskJsonLine(this.#line, masks) : this.#line);
  }

  #fieldsOf(line: string): Fields {
    const messageKey = messageKeyOf(this.#logger);
    try {
      const { level, time, pid, hostname, [messageKey]: message, ...fields } = JSON.parse(line) as Fields;
      return fields;
    } catch {
      // A hook of the user's may have made it into something else.
      return {};
    }
  }
}

function messageKeyOf(logger: Pino | undefined): string {
  return ((logger && pinoSetting(logger, 'messageKey')) as string | undefined) ?? 'msg';
}
