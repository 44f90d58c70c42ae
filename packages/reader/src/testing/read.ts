import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { folder } from '../../../../testing/sandbox.js';
import { readJournal } from '../index.js';

/** The items in a text, or in chunks of bytes. */
export async function readText(text, query = {}, options = {}) {
  const items = [];
  const chunks = Array.isArray(text) ? text : [Buffer.from(text)];
  for await (const item of readJournal(Readable.from(chunks), query, options)) items.push(item);
  return items;
}

/** The same from a file that was last written at that time. */
export async function readFile(text, writtenAt, query = {}) {
  const path = join(folder({ log: text }), 'log');
  utimesSync(path, new Date(writtenAt), new Date(writtenAt));
  const items = [];
  for await (const item of readJournal(path, query)) items.push(item);
  return items;
}

export const byteByByte = (text) => [...Buffer.from(text)].map((byte) => Buffer.of(byte));

const ISO = '2026-03-02T09:00:00.123456789Z';
const json = JSON.stringify;
const halves = (line) => [line.slice(0, line.length >> 1), line.slice(line.length >> 1)];

/** Each puts one line in an envelope, as its manual describes that. */
export const ENVELOPES = {
  docker: (line) => json({ log: `${line}\n`, stream: 'stdout', time: ISO }),
  'docker, in pieces': (line) =>
    halves(`${line}\n`)
      .map((log) => json({ log, stream: 'stdout', time: ISO }))
      .join('\n'),
  cri: (line) => `${ISO} stderr F ${line}`,
  'cri, in pieces': (line) =>
    halves(line)
      .map((piece, at) => `${ISO} stdout ${'PF'[at]} ${piece}`)
      .join('\n'),
  kubectl: (line) => `${ISO} ${line}`,
  'kubectl --prefix': (line) => `[pod/api-5d/api] ${line}`,
  compose: (line) => `\x1b[36mapi-1  | \x1b[0m${line}`,
  pm2: (line) => `0|api    | 2026-03-02T09:00:00: ${line}`,
  'pm2 json': (line) =>
    json({ message: `${line}\n`, timestamp: ISO, type: 'out', process_id: 0, app_name: 'api' }),
  journalctl: (line) => `Mar  2 09:00:00 box api[7]: ${line}`,
  'journalctl short-iso': (line) => `2026-03-02T09:00:00+0000 box api[7]: ${line}`,
  journald: (line) =>
    json({
      __REALTIME_TIMESTAMP: '1772442000123456',
      PRIORITY: '6',
      MESSAGE: line.includes('\x1b') ? [...Buffer.from(line)] : line,
    }),
  cloudwatch: (line) => json({ logStreamName: 's', timestamp: 1772442000123, message: `${line}\n` }),
  gcp: (line) => json({ insertId: 'a', textPayload: line, severity: 'DEFAULT', timestamp: ISO }),
  syslog: (line) => `<14>1 ${ISO.slice(0, 23)}Z box api 7 - - ${line}`,
};

export const wrapped = (text, envelope) => text.trimEnd().split('\n').map(envelope).join('\n');
