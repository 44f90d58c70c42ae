import { openClient, unrefClient, type Client } from '../open-client.js';
import type { Server } from '../server-url.js';

/** A connection that keeps no process alive. After any trouble it is dropped, and the next command opens another. */
export class BackgroundClient {
  /** While it is open. */
  client: Client | undefined;
  readonly #server: Server;
  #closed = false;

  constructor(server: Server) {
    this.#server = server;
  }

  /** One at a time. */
  async run<Reply>(command: (client: Client) => Promise<Reply>, timeoutMs: number): Promise<Reply> {
    let timer: NodeJS.Timeout | undefined;
    try {
      if (this.client?.status !== 'ready') await this.#open();
      const silence = new Promise<never>(
        (_, reject) => (timer = setTimeout(reject, timeoutMs, new Error('ETIMEDOUT')).unref()),
      );
      return await Promise.race([command(this.client!), silence]);
    } catch (error) {
      this.#drop();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.#closed = true;
    this.#drop();
  }

  async #open(): Promise<void> {
    this.#drop();
    if (!this.#closed) unrefClient((this.client = await openClient(this.#server, true)));
    if (this.#closed) throw new Error('Connection is closed.');
  }

  #drop(): void {
    this.client?.disconnect();
    this.client = undefined;
  }
}
