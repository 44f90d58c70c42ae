import { LogMessageError, warnOnce } from '@log-message/base/internal';
import type { RedisOptions } from 'ioredis';
import type { RedisSettings } from './options.js';

export interface Server {
  /** `host:port` or the socket's path, which is all of the URL that may be shown. */
  readonly address: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'path' | 'username' | 'password' | 'db' | 'tls'>;
  /** The name of the primary, if the server is a sentinel. */
  readonly primary: string | undefined;
}

/** A socket's URL has no host, without which `URL` takes no user. */
const SOCKET = /^(?:redis\+)?unix:(?:\/\/([^/]*@)?)?(?=\/)/i;

export function parseUrl(text: string, { tls, sentinel }: Pick<RedisSettings, 'tls' | 'sentinel'>): Server {
  try {
    const url = new URL(text.replace(SOCKET, 'unix://$1socket'));
    const isSocket = SOCKET.test(text);
    const inPath = isSocket ? '' : url.pathname.slice(1);
    const inQuery = url.searchParams.get('db') ?? '';
    const valid = isSocket ? !sentinel : /^rediss?:$/.test(url.protocol) && url.hostname !== '';
    if (valid && /^\d*$/.test(inPath + inQuery)) {
      const common = {
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || undefined,
        db: Number(inPath || inQuery),
      };
      for (const [name, value] of url.searchParams) {
        if (name !== 'db' || Number(value) !== common.db)
          // A name with no value may be the rest of a password.
          warnOnce('LOG_REDIS_URL', 'The parameter "{name}" of the Redis URL has no effect', {
            name: value ? name : '…',
          });
      }
      if (isSocket) {
        const path = decodeURIComponent(url.pathname);
        return { address: path, options: { ...common, path }, primary: undefined };
      }
      const host = url.hostname.replace(/^\[|\]$/g, '');
      const port = Number(url.port || (sentinel ? 26379 : 6379));
      // A sentinel's name is not that of the primary.
      const servername = sentinel || /^[\d.]+$|:/.test(host) ? undefined : host;
      const options = {
        ...common,
        host,
        port,
        tls: url.protocol === 'rediss:' || tls ? { servername, ...tls } : undefined,
      };
      return { address: `${url.hostname}:${port}`, options, primary: sentinel };
    }
  } catch {
    // That error quotes the URL, password and all.
  }
  throw new LogMessageError(
    'ERR_LOG_REDIS_URL',
    'A Redis URL looks like redis://user:password@host:6379/0 or unix:///path?db=0, with special characters percent-encoded',
  );
}
