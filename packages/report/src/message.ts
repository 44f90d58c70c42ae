import type { Locales } from '@log-message/i18n';
import type { Context } from './context-rules.js';
import { textdomain } from './domain.js';
import { storedValues } from './fill-placeholders.js';

/** What a message's placeholders name. `_context` adds to the domain's context, for this message. */
export type Values = Readonly<Record<string, unknown>> & { readonly _context?: Context };

/** All of a message but its values. It is stored with them, under the key `_message`. */
export interface MessageSource {
  readonly v: 1;
  readonly domain: string;
  readonly msgid: string;
  readonly plural?: string;
  readonly count?: number;
  readonly context?: Context;
}

/** An id with its values, translated only when shown. A `MessageStore` takes it as it is. */
export class Message {
  readonly #source: MessageSource;
  readonly values: Values;

  private constructor(source: MessageSource, values: Values) {
    this.#source = source;
    this.values = values;
  }

  /** @internal */
  static create(source: MessageSource, values: Values): Message {
    return new Message(source, values);
  }

  /** The message that an item was stored from, also after a journal or Redis. Undefined for any other item. */
  static from(item: object): Message | undefined {
    const { _message, ...values } = ((item as { data?: unknown }).data ?? {}) as {
      _message?: Partial<MessageSource>;
    };
    const isSource =
      _message?.v === 1 && typeof _message.domain === 'string' && typeof _message.msgid === 'string';
    return isSource ? new Message(_message as MessageSource, values) : undefined;
  }

  get domain(): string {
    return this.#source.domain;
  }

  get msgid(): string {
    return this.#source.msgid;
  }

  get plural(): string | undefined {
    return this.#source.plural;
  }

  get count(): number | undefined {
    return this.#source.count;
  }

  /** The text in the language of its id, which is what a store queries. */
  get message(): string {
    return textdomain(this.domain).render(this.#source, this.values, undefined);
  }

  /** For a store: the domain's name. */
  get tag(): string {
    return this.domain;
  }

  /** For a store: the values, and what is needed to translate them later. */
  get data(): Readonly<Record<string, unknown>> {
    return { ...storedValues(`${this.msgid} ${this.plural}`, this.values), _message: this.#source };
  }

  /** The text in a locale, by default the one in force. Never throws. */
  toString(locale?: Locales): string {
    return textdomain(this.domain).show(this.#source, this.values, locale);
  }

  /** A form that `Message.from` and `MessageStore.store` both take. */
  toJSON(): { message: string; tag: string; data: Readonly<Record<string, unknown>> } {
    return { message: this.message, tag: this.tag, data: this.data };
  }
}

/** An item's text in a locale if it was stored from a `Message`, and otherwise as it is. */
export function translateItem(
  item: { readonly message: string; readonly data?: object },
  locale?: Locales,
): string {
  return Message.from(item)?.toString(locale) ?? item.message;
}
