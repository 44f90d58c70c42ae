import { describeValue, LogMessageError, warn } from '@log-message/base/internal';
import { AsyncResource } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '../open-client.js';
import { isPassing } from '../refusals.js';
import type { Server } from '../server-url.js';
import { BackgroundClient } from './background-client.js';
import { BLOCK_MS, type FailureStream } from './failure-stream.js';

/** A process writes and reads at most so often, however many failures there are. */
const PACE_MS = 50;
const MAX_RETRY_MS = 1000;
const MAX_QUEUED = 10_000;
const IDS_AN_ENTRY = 500;

const rest = (ms: number): Promise<void> => sleep(ms, undefined, { ref: false });

/** Sends this process's failed trace ids to the stream, and hands on all that appear there. */
export class FailureExchange {
  readonly #server: Server;
  readonly #stream: FailureStream;
  readonly #timeoutMs: number;
  readonly #receive: (ids: string[]) => void;
  readonly #writer: BackgroundClient;
  readonly #reader: BackgroundClient;
  /** Work that began in a request would keep that request alive. */
  readonly #outsideRequests = new AsyncResource('FailureExchange');
  readonly #queue: string[] = [];
  /** Those that this process's own scopes have not been told of. */
  readonly #forOwnScopes: string[] = [];
  #sending: Promise<void> | undefined;
  #preparedClient: Client | undefined;
  #dropped = 0;
  /** Tries that have failed in a row. */
  readonly #failures = { read: 0, write: 0 };
  #hasWarned = false;
  #closed = false;

  constructor(server: Server, stream: FailureStream, timeoutMs: number, receive: (ids: string[]) => void) {
    this.#server = server;
    this.#stream = stream;
    this.#timeoutMs = timeoutMs;
    this.#receive = receive;
    this.#writer = new BackgroundClient(server);
    this.#reader = new BackgroundClient(server);
  }

  /** Rejects if Redis refuses us. If it can't be reached or is not ready, there is a warning, and we go on trying. */
  async start(): Promise<void> {
    try {
      await this.#reader.run((client) => this.#prepare(client), this.#timeoutMs);
      await this.#openWriter();
    } catch (error) {
      if (!isPassing(error)) throw error instanceof LogMessageError ? error : this.#refusal(error);
      this.#warnOfAbsence(error);
    }
    void this.#keepReading();
  }

  announce(id: string): void {
    if (this.#queue.push(id) > MAX_QUEUED) this.#dropped += this.#queue.splice(0, MAX_QUEUED / 10).length;
    if (this.#forOwnScopes.push(id) > 1) return;
    this.#outsideRequests.runInAsyncScope(() =>
      setImmediate(() => {
        this.#receive(this.#forOwnScopes.splice(0));
        this.#send();
      }),
    );
  }

  /** For a process that is ending. Node hands a short write to the system at once, but no reply can be awaited. */
  sendNow(): void {
    const { client } = this.#writer;
    while (client && this.#queue.length > 0)
      this.#stream.add(client, this.#queue.splice(0, IDS_AN_ENTRY)).catch(() => {});
  }

  /** Sends what is queued, unless Redis is away. */
  async close(): Promise<void> {
    this.#send();
    this.#closed = true;
    this.#reader.close();
    await this.#sending;
    this.#writer.close();
    this.#dropped += this.#queue.splice(0).length;
    this.#warnOfDrops();
  }

  #send(): void {
    if (this.#queue.length > 0 && !this.#closed)
      this.#sending ??= this.#sendAll().finally(() => ((this.#sending = undefined), this.#send()));
  }

  async #sendAll(): Promise<void> {
    while (this.#queue.length > 0) {
      let ids: string[] = [];
      // They are taken only once there is a connection, so that a crash meanwhile still finds them.
      const sent = await this.#attempt('write', () =>
        this.#writer.run(async (client) => {
          ids = this.#queue.splice(0, IDS_AN_ENTRY);
          if (ids.length > 0) await this.#stream.add(client, ids);
        }, this.#timeoutMs),
      );
      // An id that arrives twice releases nothing more.
      if (!sent) this.#queue.unshift(...ids);
      if (!sent && this.#closed) return;
      if (sent && this.#queue.length < IDS_AN_ENTRY && !this.#closed) await rest(PACE_MS);
    }
  }

  async #keepReading(): Promise<void> {
    while (!this.#closed) {
      await this.#attempt('read', async () => {
        const { ids, more } = await this.#reader.run(async (client) => {
          if (client !== this.#preparedClient) await this.#prepare(client);
          return this.#stream.read(client);
        }, BLOCK_MS + this.#timeoutMs);
        if (ids.length > 0) this.#receive(ids);
        if (ids.length > 0 && !more) await rest(PACE_MS);
      });
      if (this.#failures.read === 0 && this.#writer.client?.status !== 'ready') this.#reopenWriter();
    }
  }

  async #prepare(client: Client): Promise<void> {
    await this.#stream.stepBackToEnd(client);
    this.#preparedClient = client;
  }

  /** A crash has no time to connect. */
  #reopenWriter(): void {
    this.#sending ??= this.#openWriter()
      .catch(() => {})
      .finally(() => ((this.#sending = undefined), this.#send()));
  }

  #openWriter(): Promise<void> {
    return this.#writer.run((client) => this.#stream.touch(client), this.#timeoutMs);
  }

  /** A lost connection is opened again at once. Only a second failure in a row is worth a warning. */
  async #attempt(side: 'read' | 'write', step: () => Promise<void>): Promise<boolean> {
    const failures = this.#failures[side];
    try {
      await step();
      this.#noteSuccess(side);
      return true;
    } catch (error) {
      if (this.#closed) return false;
      if (failures > 0) this.#warnOfAbsence(error);
      this.#failures[side] = failures + 1;
      await rest(Math.min(failures * 2 * PACE_MS, MAX_RETRY_MS));
      return false;
    }
  }

  #refusal(error: unknown): LogMessageError {
    const values = { address: this.#server.address, cause: describeValue(error) };
    return new LogMessageError(
      'ERR_LOG_REDIS_REFUSED',
      'Redis at {address} refused a command: {cause}',
      values,
    );
  }

  #noteSuccess(side: 'read' | 'write'): void {
    this.#failures[side] = 0;
    if (this.#failures.read + this.#failures.write > 0) return;
    this.#hasWarned = false;
    this.#warnOfDrops();
  }

  #warnOfAbsence(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const values = { address: this.#server.address, cause: describeValue(error) };
    warn(
      'LOG_REDIS_AWAY',
      'Failures are not shared through Redis at {address} until it answers again: {cause}',
      values,
    );
  }

  #warnOfDrops(): void {
    if (this.#dropped > 0)
      warn('LOG_DROPPED', '{count} failures were never announced, as Redis was away', {
        count: this.#dropped,
      });
    this.#dropped = 0;
  }
}
