import { isError } from '@log-message/base/internal';
import { levelRank, type Fields, type TargetFunction } from '@log-message/item';
import { filterWarning } from './filter-warning.js';
import { toJsonValue } from './record-fields.js';
import { requireMethod } from './require-method.js';

/** What `toOpenTelemetry` uses of a logger from the OpenTelemetry logs API. */
export interface OpenTelemetryLogger {
  emit(record: {
    timestamp?: unknown;
    severityNumber?: number;
    severityText?: string;
    body?: unknown;
    attributes?: unknown;
  }): void;
  enabled?(options: { severityNumber?: number }): boolean;
}

/** A target for OpenTelemetry. Each record carries the trace that was active when its message was logged. */
export function toOpenTelemetry(logger: OpenTelemetryLogger): TargetFunction {
  requireMethod('toOpenTelemetry', logger, 'emit');
  const warnOfFilter = filterWarning('OpenTelemetry');
  const target: TargetFunction = (level, message, fields, time) => {
    // The data model gives each of the six severities four numbers, from 1 up.
    const severityNumber = levelRank(level) * 4 + 1;
    if (logger.enabled?.({ severityNumber }) === false) warnOfFilter(level);
    const attributes = { ...exceptionAttributes(fields ?? {}), ...(toJsonValue(fields ?? {}) as Fields) };
    logger.emit({
      // A number could be taken for performance.now().
      timestamp: new Date(time),
      severityNumber,
      severityText: level.toUpperCase(),
      body: message,
      // A logger does not tell its version, but every SDK that has `enabled` takes any JSON value.
      attributes: logger.enabled ? attributes : forOldSdk(attributes),
    });
  };
  target.keepContext = true;
  return target;
}

function exceptionAttributes(fields: Fields): Fields {
  const error = Object.values(fields).find(isError);
  if (!error) return {};
  return {
    'exception.type': error.name,
    'exception.message': error.message,
    'exception.stacktrace': error.stack,
  };
}

function forOldSdk(attributes: Fields): Fields {
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [
      key,
      oldSdkDrops(value) ? JSON.stringify(value) : value,
    ]),
  );
}

/** An old SDK keeps a primitive, an array of one primitive type, and any object that has a key. */
function oldSdkDrops(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  if (!Array.isArray(value)) return value === null || Object.keys(value).length === 0;
  const types = new Set(value.filter((each) => each !== null).map((each) => typeof each));
  return types.size > 1 || types.has('object');
}
