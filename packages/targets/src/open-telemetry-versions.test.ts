import * as current from '@opentelemetry/sdk-logs';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as oldest from 'sdk-logs-oldest';
import { describe, expect, it } from 'vitest';
import { toOpenTelemetry } from './index.js';

type Fields = Record<string, unknown>;

const TIME = 1_700_000_000_123;
const KEPT = { text: 'a', list: [1, null, 2], none: [], nested: { rows: [{ id: 1 }], gone: null } };
const NOT_FLAT = {
  rows: [{ id: 1 }, { id: 2 }],
  mixed: [1, 'a'],
  grid: [[1], [2]],
  nothing: null,
  empty: {},
};

function onOldest(fields: Fields): oldest.ReadableLogRecord {
  const exporter = new oldest.InMemoryLogRecordExporter();
  const provider = new oldest.LoggerProvider();
  provider.addLogRecordProcessor(new oldest.SimpleLogRecordProcessor(exporter));
  toOpenTelemetry(provider.getLogger('test'))('warn', 'hello', fields, TIME);
  return exporter.getFinishedLogRecords()[0]!;
}

describe('toOpenTelemetry on the oldest supported SDK', () => {
  it('is tested on the version that the README names', () => {
    const { version } = createRequire(import.meta.url)('sdk-logs-oldest/package.json') as { version: string };
    expect(readFileSync(new URL('../README.md', import.meta.url), 'utf8')).toContain(`${version} and later`);
  });

  it('keeps the message, level and time, and leaves alone what the SDK takes', () => {
    const record = onOldest(KEPT);
    expect(record).toMatchObject({ body: 'hello', severityNumber: 13, hrTime: [1_700_000_000, 123_000_000] });
    expect(record.attributes).toEqual(KEPT);
  });

  it('gives JSON text for what the SDK would drop', () => {
    expect(onOldest(NOT_FLAT).attributes).toEqual({
      rows: '[{"id":1},{"id":2}]',
      mixed: '[1,"a"]',
      grid: '[[1],[2]]',
      nothing: 'null',
      empty: '{}',
    });
  });

  it('keeps errors, alone and in an array', () => {
    const err = new TypeError('outer', { cause: new Error('inner') });
    expect(onOldest({ err, others: [new Error('other')] }).attributes).toMatchObject({
      'exception.type': 'TypeError',
      'exception.stacktrace': err.stack,
      err: { message: 'outer', cause: { message: 'inner' } },
      others: expect.stringContaining('"message":"other"'),
    });
  });

  it('loses no JSON value', () => {
    const property = fc.property(fc.json({ maxDepth: 3 }), (json) => {
      const { value } = onOldest({ value: JSON.parse(json) }).attributes;
      expect([value, JSON.stringify(value)]).toContain(json);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('toOpenTelemetry on the current SDK', () => {
  it('keeps the shape of every value', () => {
    let attributes: unknown;
    const done = async (): Promise<void> => {};
    const provider = new current.LoggerProvider({
      processors: [
        { onEmit: (record) => void (attributes = record.attributes), forceFlush: done, shutdown: done },
      ],
    });
    toOpenTelemetry(provider.getLogger('test'))('warn', 'hello', { ...KEPT, ...NOT_FLAT }, TIME);
    expect(attributes).toEqual({ ...KEPT, ...NOT_FLAT });
  });
});
