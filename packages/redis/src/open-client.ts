import { describeValue, LogMessageError } from '@log-message/base/internal';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import type { RedisSettings } from './options.js';

export type Client = Redis | Cluster;

export interface Server {
  /** `host:port`, which is all of the URL that may be shown. */
  readonly address: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'username' | 'password' | 'db' | 'tls'>;
}

const CONNECT_MS = 4000;
/** A socket that owes a reply and is silent for this long is taken to be dead. */
const SILENCE_MS = 15_000;

const retryDelay = (attempt: number): number => Math.min(attempt * 50, 1000);

export function parseUrl(url: string, tls: RedisSettings['tls']): Server {
  try {
    const { protocol, hostname, port, username, password, pathname } = new URL(url);
    if (/^rediss?:$/.test(protocol) && hostname !== '' && /^\/?\d*$/.test(pathname)) {
      const host = hostname.replace(/^\[|\]$/g, '');
      const servername = /^[\d.]+$|:/.test(host) ? undefined : host;
      const options = {
        host,
        port: Number(port || 6379),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || undefined,
        db: Number(pathname.slice(1)),
        tls: protocol === 'rediss:' || tls ? { servername, ...tls } : undefined,
      };
      return { address: `${hostname}:${options.port}`, options };
    }
  } catch {
    // That error quotes the URL, password and all.
  }
  throw new LogMessageError(
    'ERR_LOG_REDIS_URL',
    'A Redis URL looks like redis://user:password@host:6379/0, with special characters percent-encoded',
  );
}

/** A ready client for the server, or for the whole cluster if it is part of one. */
export async function openClient({ address, options }: Server): Promise<Client> {
  // The client neither queues nor resends: our own retries know what is safe to repeat.
  const shared = {
    ...options,
    protocol: 2 as const,
    connectTimeout: CONNECT_MS,
    socketTimeout: SILENCE_MS,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    disconnectTimeout: 100,
  };
  const single = new Redis({
    ...shared,
    lazyConnect: true,
    enableOfflineQueue: false,
    retryStrategy: retryDelay,
  });
  await connect(single, address);
  const info = await single.info('cluster').catch(() => '');
  if (!info.includes('cluster_enabled:1')) return single;

  single.disconnect();
  const { host, port, ...redisOptions } = shared;
  const cluster = new Cluster([{ host, port }], {
    redisOptions,
    lazyConnect: true,
    enableOfflineQueue: false,
    clusterRetryStrategy: retryDelay,
    // Certificates name hosts, not their addresses.
    dnsLookup: (name, done) => done(null, name),
  });
  await connect(cluster, address);
  return cluster;
}

async function connect(client: Client, address: string): Promise<void> {
  let problem: unknown;
  let timer: NodeJS.Timeout | undefined;
  // Also keeps later errors, which surface in the commands that they fail, from being printed.
  client.on('error', (error: unknown) => (problem ??= error));
  try {
    const tooSlow = new Promise<never>(
      (_, reject) => (timer = setTimeout(reject, CONNECT_MS, new Error('ETIMEDOUT'))),
    );
    await Promise.race([client.connect(), tooSlow]);
    // A database that does not exist fails in this way alone.
    if (problem) throw problem;
  } catch (error) {
    client.disconnect();
    const reason = problem ?? error;
    const cause = describeValue(reason) || (reason as NodeJS.ErrnoException).code;
    // No `cause` property: the client's errors carry the arguments of AUTH.
    throw new LogMessageError('ERR_LOG_REDIS_CONNECT', 'Cannot connect to Redis at {address}: {cause}', {
      address,
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
}
