import { describeValue, LogMessageError } from '@log-message/base/internal';
import { setTimeout as sleep } from 'node:timers/promises';
import { openClient, type Client, type Server } from './open-client.js';

export const RETRY_MS = 50;
const PASSING_REFUSAL = /^(LOADING|BUSY|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|MOVED|ASK|UNBLOCKED)\b/;

/** A client that reconnects by itself, and repeats commands until Redis answers. */
export class Connection {
  closed = false;
  readonly server: Server;
  readonly #client: Client;
  readonly #timeoutMs: number;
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
  async run<Reply>(command: (client: Client) => Promise<Reply>, timeoutMs = this.#timeoutMs): Promise<Reply> {
    const deadline = performance.now() + timeoutMs;
    for (;;) {
      try {
        return await this.within(command(this.#client), deadline - performance.now());
      } catch (error) {
        if (this.closed) throw this.closedError();
        const cause = describeValue(error);
        const values = { address: this.server.address, cause };
        if ((error as Error).name === 'ReplyError' && !PASSING_REFUSAL.test(cause)) {
          throw new LogMessageError(
            'ERR_LOG_REDIS_REFUSED',
            'Redis at {address} refused a command: {cause}',
            values,
          );
        }
        if (performance.now() + RETRY_MS >= deadline) throw this.#timeoutError();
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
          : setTimeout(() => fail(this.#timeoutError()), Math.max(timeoutMs, 0));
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

  #timeoutError(): LogMessageError {
    const values = { address: this.server.address, ms: this.#timeoutMs };
    return new LogMessageError(
      'ERR_LOG_REDIS_TIMEOUT',
      'Redis at {address} did not answer within {ms} ms',
      values,
    );
  }
}
