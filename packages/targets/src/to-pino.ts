import type { Fields, TargetFunction } from '@log-message/item';
import { filterWarning } from './filter-warning.js';
import { nearestLevel } from './nearest-level.js';
import { forJsonLogger, recordFields } from './record-fields.js';
import { requireMethod } from './require-method.js';

/** What `toPino` uses of a pino logger, or of Fastify's. */
export interface PinoLogger {
  readonly level: string;
  child(bindings: Fields): object;
}

interface Child {
  level: string;
  readonly levels: { readonly values: Record<string, number> };
  [method: string]: unknown;
  [setting: symbol]: unknown;
}

/** A target that writes through a child of the logger, past its level and with each message's own time. */
export function toPino(logger: PinoLogger): TargetFunction {
  requireMethod('toPino', logger, 'child');
  const child = logger.child({}) as Child;
  requireMethod('toPino', child, 'bindings');
  const { values } = child.levels;
  child.level = Object.keys(values).reduce((lowest, name) =>
    values[name]! < values[lowest]! ? name : lowest,
  );

  const setting = (name: string): unknown => child[settingKey(child, name)];
  const convert = forJsonLogger(setting('serializers') as object | undefined);
  // pino would write a bound name twice, and takes fields with a `socket` for an HTTP request.
  const bound = Object.keys((child.bindings as () => object)());
  const reserved = [
    'level',
    'time',
    'message',
    'pid',
    'hostname',
    'socket',
    ...bound,
    String(setting('messageKey') ?? 'msg'),
  ];
  const stream = setting('stream') as { minLevel?: number } | undefined;
  const warnOfFilter = filterWarning('pino');

  // pino has no time argument, and a `time` field would be written twice. So the child gets our clock.
  let now = 0;
  const stamp = setting('time') as (() => string) | undefined;
  const restamp = stamp && restamper(stamp());
  if (restamp) child[settingKey(child, 'time')] = () => restamp(now);

  return (level, message, fields, time) => {
    const name = nearestLevel(level, values);
    if (logger.level === 'silent') return warnOfFilter(name);
    if (values[name]! < (stream?.minLevel ?? 0)) warnOfFilter(name);
    const record = recordFields(fields, reserved, convert);
    if (!restamp) record.loggedAt = new Date(time).toISOString();
    now = time;
    (child[name] as (fields: Fields, message: string) => void)(record, message);
  };
}

/** One of the keys in `pino.symbols`, found without importing pino. */
function settingKey(logger: object, name: string): symbol {
  for (let holder: object | null = logger; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === `pino.${name}`);
    if (key) return key;
  }
  return Symbol();
}

/** Writes any time in the format of the logger's own stamp. Undefined for a format that we don't know. */
function restamper(sample: string): ((time: number) => string) | undefined {
  if (sample === '') return (time) => `,"time":${time}`;
  const [, key, value = ''] = /^(,\s*"[^"]+":\s*)(.*)$/.exec(sample) ?? [];
  if (/^\d{13}$/.test(value)) return (time) => `${key}${time}`;
  if (/^\d{10}$/.test(value)) return (time) => `${key}${Math.round(time / 1000)}`;
  if (/^"\d{4}-\d\d-\d\dT[\d:.]+Z"$/.test(value)) return (time) => `${key}"${new Date(time).toISOString()}"`;
  return undefined;
}
