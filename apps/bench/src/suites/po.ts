import { compileMo, parseMo, parsePo } from '@log-message/po';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectResult, timeOnce, timeWarm } from '../measure.js';
import { sampleCatalog, sampleId } from '../sample-catalog.js';
import type { Suite } from '../suite.js';

const ENTRIES = 20_000;

/** Looks at each translation's last character, so that a lazy parser has to do its work. */
function readAll(entries: readonly { msgstr: string[] }[]): number {
  return entries.filter((entry) => entry.msgstr.every((text) => text.charCodeAt(text.length - 1) > 0)).length;
}

type Parse = (bytes: Buffer) => readonly { msgstr: string[] }[];

const ours: Parse = (bytes) => parsePo(bytes).entries;

async function pofileTs(): Promise<Parse> {
  const rival = await import('pofile-ts');
  return (bytes) => rival.parsePo(bytes.toString()).items;
}

const writeSamples =
  (...sizes: number[]) =>
  async (dir: string): Promise<void> => {
    for (const size of sizes) writeFileSync(join(dir, `${size}.po`), sampleCatalog(size).toBytes());
  };
const sampleBytes = (dir: string, size: number): Buffer => readFileSync(join(dir, `${size}.po`));

function parseJob(dir: string, size: number, parse: Parse): () => void {
  const bytes = sampleBytes(dir, size);
  return () => expectResult(readAll(parse(bytes)), size);
}

function parsing(dir: string, size: number, parse: Parse): Promise<number> {
  return timeWarm(() => parseJob(dir, size, parse), 15);
}

function compiling(dir: string, compile: (bytes: Buffer) => Uint8Array): Promise<number> {
  const bytes = sampleBytes(dir, ENTRIES);
  expectResult(parseMo(compile(bytes)).entries.length, ENTRIES);
  return timeWarm(() => () => compile(bytes));
}

function updating(dir: string, size: number): Promise<number> {
  const bytes = sampleBytes(dir, size);
  const template = sampleCatalog(size, (n) =>
    n % 10 === 3 ? sampleId(n).replace('Cannot', 'Could not') : sampleId(n),
  );
  return timeWarm(() => {
    const catalog = parsePo(bytes);
    return () => expectResult(catalog.update(template).fuzzy.length, size / 10);
  }, 3);
}

export const poParse: Suite = {
  title: 'parse a PO file of 20,000 entries from its bytes, and read every translation',
  unit: 'ms',
  prepare: writeSamples(ENTRIES),
  contenders: {
    parsePo: (dir) => parsing(dir, ENTRIES, ours),
    'pofile-ts': async (dir) => parsing(dir, ENTRIES, await pofileTs()),
    'parsePo, first call': (dir) => timeOnce(parseJob(dir, ENTRIES, ours)),
    'pofile-ts, first call': async (dir) => timeOnce(parseJob(dir, ENTRIES, await pofileTs())),
  },
  goals: [
    { of: 'pofile-ts', to: 'parsePo', atLeast: 1.2 },
    { of: 'pofile-ts, first call', to: 'parsePo, first call' },
  ],
};

export const poCompile: Suite = {
  title: 'turn that PO file into an MO file',
  unit: 'ms',
  prepare: writeSamples(ENTRIES),
  contenders: {
    compileMo: (dir) => compiling(dir, (bytes) => compileMo(parsePo(bytes))),
    async 'gettext-parser'(dir) {
      const { po, mo } = await import('gettext-parser');
      return compiling(dir, (bytes) => mo.compile(po.parse(bytes)));
    },
  },
  goals: [{ of: 'gettext-parser', to: 'compileMo', atLeast: 3 }],
};

export const poGrowth: Suite = {
  title: 'ten times the entries; in update, a tenth of the ids are reworded',
  unit: 'ms',
  prepare: writeSamples(5000, 10_000, 50_000, 100_000),
  contenders: {
    'parse 10,000': (dir) => parsing(dir, 10_000, ours),
    'parse 100,000': (dir) => parsing(dir, 100_000, ours),
    'update 5,000': (dir) => updating(dir, 5000),
    'update 50,000': (dir) => updating(dir, 50_000),
  },
  goals: [
    { of: 'parse 100,000', to: 'parse 10,000', atMost: 15 },
    { of: 'update 50,000', to: 'update 5,000', atMost: 15 },
  ],
};
