import type { Form } from './operation.js';

const MAX_KEY = 200;
const MAX_IN_BATCH = 10;

const KEY_FIRST = `append bitcount bitfield bitpos blmove blpop brpop brpoplpush bzpopmax bzpopmin copy decr decrby del dump
  exists expire expireat expiretime geoadd geodist geopos geosearch get getbit getdel getex getrange getset hdel hexists
  hexpire hget hgetall hincrby hincrbyfloat hkeys hlen hmget hmset hrandfield hscan hset hsetnx hvals incr incrby
  incrbyfloat json.del json.get json.set lindex linsert llen lmove lpop lpos lpush lpushx lrange lrem lset ltrim mget mset
  msetnx persist pexpire pexpireat pfadd pfcount psetex pttl publish rename renamenx restore rpop rpoplpush rpush rpushx
  sadd scard sdiff set setbit setex setnx setrange sinter sismember smembers smismember smove sort spop spublish
  srandmember srem sscan strlen sunion touch ttl type unlink watch xack xadd xautoclaim xclaim xdel xlen xpending xrange
  xrevrange xtrim zadd zcard zcount zincrby zmscore zpopmax zpopmin zrange zrangebylex zrangebyscore zrank zrem
  zremrangebyrank zremrangebyscore zrevrange zrevrangebyscore zrevrank zscan zscore`;
const HAS_KEY_FIRST = new Set(KEY_FIRST.split(/\s+/));
const RUNS_SCRIPT = new Set(['eval', 'eval_ro', 'evalsha', 'evalsha_ro', 'fcall', 'fcall_ro']);

/** The drivers send these by themselves too, in the context of whichever request opened the connection. */
const UPKEEP = /^(?:asking|client|cluster|himport|monitor|readonly|select|sentinel|[ps]?(?:un)?subscribe)$/;

/** `name` is in lower case, here and in `subjectOf`. */
export function isUpkeep(name: string): boolean {
  return UPKEEP.test(name);
}

/** A command and its first key, if it is known to have one. Its arguments start at `args[first]`. */
export function subjectOf(name: string, args: readonly unknown[], first = 0): string {
  const hasKeys = RUNS_SCRIPT.has(name) && Number(args[first + 1]) > 0;
  const key = HAS_KEY_FIRST.has(name) ? args[first] : hasKeys ? args[first + 2] : undefined;
  return typeof key === 'string' ? `${name}\0${key.slice(0, MAX_KEY)}` : name;
}

/** For commands that succeed or fail as one. Each is its name followed by its arguments. */
export function subjectOfBatch(name: string, commands: readonly { args: readonly unknown[] }[]): string {
  const subjects = commands
    .slice(0, MAX_IN_BATCH)
    .map(({ args }) => subjectOf(String(args[0]).toLowerCase(), args, 1).replaceAll('\n', '?'));
  return [name, ...subjects, ...(commands.length > MAX_IN_BATCH ? ['...'] : [])].join('\n');
}

function describeCommand(subject: string): string {
  const [name = '', ...key] = subject.split('\0');
  const command = /^[a-z_.]{1,30}$/.test(name) ? name.toUpperCase() : '?';
  return key.length > 0 ? `${command} ${foldKey(key.join('?'))}` : command;
}

const isWord = (part: string): boolean =>
  part.length <= 24 && /^[A-Za-z][a-z]*(?:[A-Z][a-z]{2,}|[-_][a-z]+)*$/.test(part);

/** A word may be a user's name, so it is kept only where keys have their labels: first, or beside an id. */
function foldKey(key: string): string {
  const parts = key.replace(/[{}]/g, '').split(':');
  const isId = (part: string | undefined): boolean => !!part && !isWord(part);
  const fold = (part: string, at: number): string => {
    if (/^\d+$/.test(part)) return '<n>';
    const isLabel = isWord(part) && (at === 0 || isId(parts[at - 1]) || isId(parts[at + 1]));
    return isLabel || part === '' ? part : '<id>';
  };
  return parts.map(fold).join(':');
}

/** Redis repeats arguments without quotes too, and a script may say anything. So only a known start is shown. */
const KNOWN_ERRORS = [
  /^WRONGTYPE Operation against a key holding the wrong kind of value/,
  /^ERR (?:hash )?value is (?:not (?:an integer|a (?:valid )?float)(?: or out of range)?|out of range)/,
  /^ERR (?:unknown (?:sub)?command|wrong number of arguments|syntax error|no such key|index out of range)/,
  /^ERR (?:invalid expire time|max number of clients reached|Error (?:running|compiling) script|user_script:\d+)/,
  /^(?:OOM command not allowed|NOAUTH Authentication required|NOSCRIPT No matching script|EXECABORT Transaction discarded)/,
  /^(?:ERR|BUSY|BUSYGROUP|BUSYKEY|CLUSTERDOWN|CROSSSLOT|LOADING|MASTERDOWN|MISCONF|NOGROUP|NOPERM|NOREPLICAS)\b/,
  /^(?:NOAUTH|NOPROTO|NOSCRIPT|OOM|READONLY|TRYAGAIN|UNBLOCKED|WRONGPASS|WRONGTYPE|MOVED|ASK)\b/,
  /^(?:connect|read|write|getaddrinfo) E[A-Z_]+/,
  /^(?:Connection is closed|Command timed out|Command aborted|Reached the max retries|Stream isn't writeable)/,
  /^(?:Connection in subscriber mode|Too many Cluster redirections|Cluster isn't ready|None of startup nodes is available)/,
  /^(?:The client is (?:closed|offline)|Socket closed unexpectedly|Disconnects client|The command was aborted)/,
  /^(?:Timeout waiting for a client|The queue is full|Connection timeout|Socket timeout|TimeoutError)/,
  /^One \(or more\) of the watched keys has been changed/,
];

function describeError(message: string): string {
  return KNOWN_ERRORS.map((known) => known.exec(message)?.[0]).find(Boolean) ?? 'failed';
}

export const COMMAND: Form = { kind: 'redis', describe: describeCommand, describeError };

export const BATCH: Form = {
  kind: 'redis',
  describe(subject) {
    const [name, ...commands] = subject.split('\n').map(describeCommand);
    return `${name} ${commands.join(', ')}`;
  },
  describeError,
};

export const WAIT: Form = { kind: 'redis', describe: String, describeError, isWait: true };

/** EXEC succeeds even if one of its commands fails, and gives that error among its replies. */
export function errorAmong(replies: unknown): unknown {
  return Array.isArray(replies) ? replies.find((reply) => reply instanceof Error) : undefined;
}
