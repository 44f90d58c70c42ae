import { severityOf, type Fields, type Severity, type TargetFunction } from '@log-message/item';
import { originalName, recordFields, toJsonValue } from './record-fields.js';
import { requireMethod } from './require-method.js';

/** What `toBunyan` uses of a bunyan logger. */
export interface BunyanLogger {
  child(options: Fields): object;
  levels(): number[];
}

type Child = Record<Severity, (fields: Fields, format: string, message: string) => void> & {
  readonly serializers?: Record<string, (value: unknown) => unknown> | null;
  levels(stream: number, level: string): void;
};

const RESERVED = ['level', 'time', 'message', 'msg', 'name', 'hostname', 'pid', 'v', 'src'];

/** A target that writes through a child of the logger, past its level and with each message's own time. */
export function toBunyan(logger: BunyanLogger): TargetFunction {
  requireMethod('toBunyan', logger, 'levels');
  const child = logger.child({}) as Child;
  const levels = logger.levels();
  // Only the most talkative streams open up: one that is kept for errors stays that way.
  levels.forEach((level, stream) => {
    if (level === Math.min(...levels)) child.levels(stream, 'trace');
  });

  // bunyan writes `{}` for errors, maps and sets, and throws on a BigInt. Its own serializers come first.
  const convert = (value: unknown, key: string, name: string): unknown => {
    const serializers = child.serializers ?? {};
    if (Object.hasOwn(serializers, name)) return value;
    const original = originalName(key);
    const serialize = value !== undefined && Object.hasOwn(serializers, original) && serializers[original];
    // As a toJSON, so that a serializer that throws leaves a note.
    return toJsonValue(serialize ? { toJSON: () => serialize(value) } : value);
  };

  return (level, message, fields, time) => {
    child[severityOf(level)](
      { ...recordFields(fields, RESERVED, convert), time: new Date(time) },
      '%s',
      message,
    );
  };
}
