import type { Fields } from '@log-message/item';
import { maskPath } from '@log-message/item/internal';
import type { Served } from '../scopes/shared.js';

/** What a unit keeps of its request. */
export class ServedRequest implements Served {
  readonly method: string | undefined;
  readonly traceparent: unknown;
  readonly tracestate: unknown;
  readonly provisional: boolean;
  owner: object | undefined;
  isConnection = false;
  readonly #url: string | undefined;

  constructor(
    method: string | undefined,
    url: string | undefined,
    headers: Pick<Served, 'traceparent' | 'tracestate'>,
    owner?: object,
    provisional = false,
  ) {
    this.method = method;
    this.#url = url;
    this.traceparent = headers.traceparent;
    this.tracestate = headers.tracestate;
    this.owner = owner;
    this.provisional = provisional;
  }

  get path(): string | undefined {
    return this.#url?.replace(/[?#].*/s, '').replace(/^\w+:\/\/[^/]*\/?/, '/');
  }

  describe(safe: boolean): Fields {
    const { method, path } = this;
    return { method, path: safe && path ? maskPath(path) : path };
  }
}
