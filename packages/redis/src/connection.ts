import { LogMessageError } from '@log-message/base/internal';
import { setTimeout as sleep } from 'node:timers/promises';
import { openClient, type Client } from './open-client.js';
import { refusalOf, type Refusal } from './refusals.js';
import type { Server } from './server-url.js';

const RETRY_MS = 50;
const RECONNECT_MS = 500;

export interface RunOptions {
  readonly timeoutMs?: number;
  /** For the error, if one is out of the user's reach. */
  readonly keys?: readonly string[];
  /** Told of each failed try. What it throws ends the call. */
  readonly onFailure?: (refusal: Refusal | undefined) => void;
}

/** A client that reconnects by itself, and repeats commands until Redis answers. */
export class Connection {
  closed = false;
  readonly server: Server;
  readonly #client: Client;
  readonly #timeoutMs: number;
  #reconnectedAt = -Infinity;
  readonly #aborts = new Set<() => void>();

  private constructor(server: Server, client: Client, timeoutMs: number) {
    this.server = server;
    this.#client = client;
    this.#timeoutMs = timeoutMs;
  }

  static async open(server: Server, timeoutMs: number): Promise<Connection> {
    return new Connection(server, await openClient(server), timeoutMs);
  }

  /** Another connection to the same server, for blocking reads. It connects on first use. */
  duplicate(): Connection {
    const client = (this.#client.duplicate as () => Client).call(this.#client);
    client.on('error', () => {});
    client.connect().catch(() => {});
    return new Connection(this.server, client, this.#timeoutMs);
  }

  /** Runs a command that is safe to repeat, until Redis answers it or the time is up. */
  async run<Reply>(command: (client: Client) => Promise<Reply>, options: RunOptions = {}): Promise<Reply> {
    const deadline = performance.now() + (options.timeoutMs ?? this.#timeoutMs);
    for (let refusal: Refusal | undefined; ;) {
      try {
        return await this.within(command(this.#client), deadline - performance.now());
      } catch (error) {
        if (this.closed) throw this.closedError();
        const latest = refusalOf(error, options.keys);
        refusal = latest ?? refusal;
        // Our own timeout is no failure of the connection.
        if (!(error instanceof LogMessageError)) options.onFailure?.(latest);
        if (latest?.remedy === 'reconnect') this.#reconnect();
        if ((latest && !latest.remedy) || performance.now() + RETRY_MS >= deadline)
          throw this.errorFor(refusal);
        await sleep(RETRY_MS);
      }
    }
  }

  /** The promise, unless the time runs out or the connection is closed first. */
  within<Value>(promise: Promise<Value>, timeoutMs = this.#timeoutMs): Promise<Value> {
    return new Promise((resolve, reject) => {
      const timer =
        timeoutMs === Infinity
          ? undefined
          : setTimeout(() => fail(this.errorFor(undefined)), Math.max(timeoutMs, 0));
      const abort = (): void => fail(this.closedError());
      const stopWaiting = (): void => {
        clearTimeout(timer);
        this.#aborts.delete(abort);
      };
      const fail = (error: unknown): void => {
        stopWaiting();
        reject(error);
      };
      this.#aborts.add(abort);
      promise.then((value) => (stopWaiting(), resolve(value)), fail);
      if (this.closed) abort();
    });
  }

  close(): void {
    this.closed = true;
    for (const abort of this.#aborts) abort();
    this.#client.disconnect();
  }

  closedError(): LogMessageError {
    return new LogMessageError('ERR_LOG_REDIS_CLOSED', 'The store on Redis at {address} is closed', {
      address: this.server.address,
    });
  }

  /** Why a call did not succeed: Redis's own reason, if it gave one. */
  errorFor(refusal: Refusal | undefined): LogMessageError {
    const values = { address: this.server.address, ms: this.#timeoutMs, cause: refusal?.text };
    if (!refusal)
      return new LogMessageError(
        'ERR_LOG_REDIS_TIMEOUT',
        'Redis at {address} did not answer within {ms} ms',
        values,
      );
    if (refusal.remedy === 'wait')
      return new LogMessageError(
        'ERR_LOG_REDIS_TIMEOUT',
        'Redis at {address} was not ready within {ms} ms: {cause}',
        values,
      );
    return new LogMessageError(
      'ERR_LOG_REDIS_REFUSED',
      'Redis at {address} refused a command: {cause}',
      values,
    );
  }

  #reconnect(): void {
    if (performance.now() < this.#reconnectedAt + RECONNECT_MS) return;
    this.#reconnectedAt = performance.now();
    if ('refreshSlotsCache' in this.#client) this.#client.refreshSlotsCache();
    else this.#client.disconnect(true);
  }
}
