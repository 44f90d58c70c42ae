import { describeValue, LogMessageError } from '@log-message/base/internal';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import { judgedAs } from './refusals.js';
import type { Server } from './server-url.js';

export type Client = Redis | Cluster;

const CONNECT_MS = 4000;
/** A socket that owes a reply and is silent for this long is taken to be dead. */
const SILENCE_MS = 15_000;

const retryDelay = (attempt: number): number => Math.min(attempt * 50, 1000);

/** Keeps our commands out of stories. As an option, it reaches a cluster's nodes and each duplicate too. */
const OURS = { isLogMessageClient: true } as const;

// The client neither queues nor resends: our own retries know what is safe to repeat.
const EACH_SOCKET = {
  ...OURS,
  protocol: 2,
  connectTimeout: CONNECT_MS,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  disconnectTimeout: 100,
  disableClientInfo: true,
  // It needs INFO, which most users may not run. Our retries wait for a server that is loading.
  enableReadyCheck: false,
} as const;
const EACH_CLIENT = {
  ...OURS,
  lazyConnect: true,
  enableOfflineQueue: false,
  enableReadyCheck: false,
} as const;

/** A client in the background has no timers of its own, which would keep the process alive. Its user reopens it. */
function waysOf(inBackground: boolean): {
  retry: (attempt: number) => number | null;
  socketTimeout?: number;
} {
  return inBackground ? { retry: () => null } : { retry: retryDelay, socketTimeout: SILENCE_MS };
}

function single(options: RedisOptions, inBackground = false): Redis {
  const { retry, socketTimeout } = waysOf(inBackground);
  return new Redis({
    ...options,
    ...EACH_SOCKET,
    ...EACH_CLIENT,
    socketTimeout,
    retryStrategy: retry,
  }) as Redis;
}

/** Lets the process end while the client is connected. */
export function unrefClient(client: Client): void {
  const unref = (node: Redis): void => {
    node.stream?.unref();
    node.on('connect', () => node.stream.unref());
  };
  if (client instanceof Cluster) client.on('+node', unref).nodes().forEach(unref);
  else unref(client);
}

/** A ready client for the server, for the primary that a sentinel names, or for the whole cluster that it is part of. */
export async function openClient(server: Server, inBackground = false): Promise<Client> {
  const { address, options } = server;
  if (server.primary !== undefined) return throughSentinel(server, inBackground);
  const client = await connect(single(options, inBackground), address);
  // A server that takes the connection and then says nothing must not hold us for good.
  const silence = inBackground ? setTimeout(() => client.disconnect(), CONNECT_MS) : undefined;
  const mode = await modeOf(client).finally(() => clearTimeout(silence));
  if (mode === 'standalone') return client;
  client.disconnect();
  if (mode === 'sentinel')
    throw cannotConnect(address, 'it is a sentinel, so name its primary in the option "sentinel"');

  const { host, port, ...redisOptions } = options;
  const { retry, socketTimeout } = waysOf(inBackground);
  const cluster = new Cluster([{ host, port }], {
    redisOptions: { ...redisOptions, ...EACH_SOCKET, socketTimeout },
    ...EACH_CLIENT,
    clusterRetryStrategy: retry,
    // Its own retries would hide Redis's reason.
    retryDelayOnClusterDown: 0,
    // Certificates name hosts, not their addresses.
    dnsLookup: (name, done) => done(null, name),
  });
  return connect(cluster, address);
}

/** Every user may run HELLO. Some proxies know only INFO. */
async function modeOf(client: Redis): Promise<string> {
  const hello = (await client.call('HELLO', '2').catch(() => [])) as unknown[];
  if (hello.includes('mode')) return String(hello[hello.indexOf('mode') + 1]);
  return (await client.info('cluster').catch(() => '')).includes('cluster_enabled:1')
    ? 'cluster'
    : 'standalone';
}

async function throughSentinel(
  { address, options, primary }: Server,
  inBackground: boolean,
): Promise<Client> {
  const { host, port, ...ofPrimary } = options;
  const { tls, username, password } = ofPrimary;
  // The URL's user and password are the primary's. The sentinel gets them only if it asks.
  const probe = await connect(single({ host, port, tls }), address);
  const answer = await probe
    .call('SENTINEL', 'GET-MASTER-ADDR-BY-NAME', primary!)
    .catch((error: unknown) => error);
  probe.disconnect();
  const needsPassword = describeValue(answer).startsWith('NOAUTH');
  if (answer === null) throw cannotConnect(address, `the sentinel knows no primary named "${primary}"`);
  if (!Array.isArray(answer) && !(needsPassword && password)) throw failedToConnect(address, answer);

  const client = single(
    {
      ...ofPrimary,
      name: primary,
      sentinels: [{ host, port }],
      ...(needsPassword && { sentinelUsername: username, sentinelPassword: password }),
      enableTLSForSentinelMode: tls !== undefined,
      sentinelTLS: tls as RedisOptions['sentinelTLS'],
      sentinelCommandTimeout: CONNECT_MS,
      sentinelRetryStrategy: waysOf(inBackground).retry,
      // An old primary goes on taking writes, which are then lost, until the sentinels get to it.
      failoverDetector: !inBackground,
    },
    inBackground,
  );
  return connect(client, address);
}

async function connect<Opened extends Client>(client: Opened, address: string): Promise<Opened> {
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
    return client;
  } catch (error) {
    client.disconnect();
    const reason = problem ?? error;
    // A cluster's client keeps Redis's own reason one level down.
    throw failedToConnect(address, (reason as { lastNodeError?: unknown }).lastNodeError ?? reason);
  } finally {
    clearTimeout(timer);
  }
}

function failedToConnect(address: string, reason: unknown): LogMessageError {
  return judgedAs(reason, cannotConnect(address, describeValue(reason)));
}

/** No `cause` property: the client's errors carry the arguments of AUTH. */
function cannotConnect(address: string, cause: string): LogMessageError {
  return new LogMessageError('ERR_LOG_REDIS_CONNECT', 'Cannot connect to Redis at {address}: {cause}', {
    address,
    cause,
  });
}
