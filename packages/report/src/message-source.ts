import type { Context } from './context/context-rules.js';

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

/** The parts of the message that an item was stored from. Undefined for any other item. */
export function storedMessage(item: object): [source: MessageSource, values: Values] | undefined {
  const { _message, ...values } = ((item as { data?: unknown }).data ?? {}) as {
    _message?: Partial<MessageSource>;
  };
  const isSource =
    _message?.v === 1 && typeof _message.domain === 'string' && typeof _message.msgid === 'string';
  return isSource ? [_message as MessageSource, values] : undefined;
}
