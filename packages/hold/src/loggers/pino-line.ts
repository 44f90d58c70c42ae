import type { Fields } from '@log-message/item';
import type { ForeignRecord } from '@log-message/stack/internal';
import { pinoSetting } from '@log-message/targets/internal';
import type { Attached } from './attach.js';

export const NEEDS_METADATA = Symbol.for('pino.metadata');

/** What `holdPino` uses of where pino's lines go: a destination, a transport, a multistream or any stream. */
export interface PinoDestination {
  write(line: string): unknown;
}

/** What pino tells a stream of its next line. */
export interface Metadata {
  lastLevel?: number;
  lastMsg?: unknown;
  lastObj?: Fields;
  lastTime?: string;
  lastLogger?: Pino;
}

export interface Pino {
  readonly level: string;
  readonly levelVal: number;
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  bindings(): Fields;
  child(bindings: Fields): object;
}

export interface Outlet {
  readonly destination: PinoDestination & Metadata & { [NEEDS_METADATA]?: boolean };
  readonly stack: Attached;
}

/** A line as pino finished it. */
export class PinoLine implements ForeignRecord {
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
  constructor(outlet: Outlet, line: string, metadata: Metadata, goesOut: boolean) {
    this.#outlet = outlet;
    this.#line = line;
    this.size = line.length;
    this.#level = metadata.lastLevel;
    this.#message = metadata.lastMsg;
    this.#time = metadata.lastTime;
    this.#logger = metadata.lastLogger;
    this.#object = goesOut && !outlet.stack.settings.redact ? metadata.lastObj : undefined;
    this.err = this.#object?.err;
  }

  send(): void {
    const { destination, stack } = this.#outlet;
    if (destination[NEEDS_METADATA]) {
      destination.lastLevel = this.#level;
      destination.lastMsg = this.#message;
      destination.lastTime = this.#time;
      destination.lastLogger = this.#logger;
      destination.lastObj = this.#object ?? this.fields();
    }
    destination.write(stack.settings.redact ? this.#masked() : this.#line);
  }

  fields(): Fields {
    const messageKey = (this.#logger && pinoSetting(this.#logger, 'messageKey')) ?? 'msg';
    const {
      level,
      time,
      pid,
      hostname,
      [messageKey]: message,
      ...fields
    } = this.#outlet.stack.copy(this.#parsed()).data;
    return fields;
  }

  /** A line with no secret stays as it is, byte for byte. */
  #masked(): string {
    const parsed = this.#parsed();
    const masked = JSON.stringify(this.#outlet.stack.copy(parsed).data);
    return masked === JSON.stringify(parsed)
      ? this.#line
      : masked + this.#line.slice(this.#line.trimEnd().length);
  }

  #parsed(): Fields {
    try {
      return Object(JSON.parse(this.#line)) as Fields;
    } catch {
      // A hook of the user's may have made it into something else.
      return {};
    }
  }
}
