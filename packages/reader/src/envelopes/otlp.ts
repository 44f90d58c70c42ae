import type { Fields } from '@log-message/item';
import { isRecord } from '../from-item.js';
import { SCALES } from '../records/levels.js';

/** The records of an OpenTelemetry export, each flat, with the usual keys. */
export function otlpRecords({ resourceLogs }: Fields): Fields[] | undefined {
  if (!Array.isArray(resourceLogs)) return undefined;
  return recordsIn(resourceLogs).flatMap(({ resource, scopeLogs }) =>
    recordsIn(scopeLogs).flatMap(({ scope, logRecords }) =>
      recordsIn(logRecords).map((record) => {
        const body = valueOf(record.body);
        return {
          ...pairsIn((resource as Fields | undefined)?.attributes),
          ...pairsIn(record.attributes),
          traceId: record.traceId || undefined,
          spanId: record.spanId || undefined,
          time: Number(record.timeUnixNano) ? record.timeUnixNano : record.observedTimeUnixNano,
          level: SCALES.openTelemetry(Number(record.severityNumber)) ?? (record.severityText || undefined),
          name: (scope as Fields | undefined)?.name || undefined,
          msg: typeof body === 'string' ? body : JSON.stringify(body),
        };
      }),
    ),
  );
}

function recordsIn(list: unknown): Fields[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

function pairsIn(list: unknown): Fields {
  return Object.fromEntries(recordsIn(list).map(({ key, value }) => [String(key), valueOf(value)]));
}

function valueOf(typed: unknown): unknown {
  if (!isRecord(typed)) return typed;
  if (isRecord(typed.kvlistValue)) return pairsIn(typed.kvlistValue.values);
  if (isRecord(typed.arrayValue)) return recordsIn(typed.arrayValue.values).map(valueOf);
  return Number.isSafeInteger(Number(typed.intValue)) ? Number(typed.intValue) : Object.values(typed)[0];
}
