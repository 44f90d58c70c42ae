import type { Locales } from '@log-message/i18n';
import { storedValues } from './placeholders/fill-placeholders.js';
import { storedMessage, type MessageSource, type Values } from './message-source.js';
import { render, show } from './render.js';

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
    const stored = storedMessage(item);
    return stored && new Message(...stored);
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
    return render(this.#source, this.values, undefined);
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
    return show(this.#source, this.values, locale);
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
