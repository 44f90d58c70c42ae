import { compileMo, parseMo, parsePo } from '@log-message/po';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectResult, timeOnce, timeWarm } from '../measure.js';
import { sampleCatalog, sampleId } from '../sample-catalog.js';
import type { Suite } from '../suite.js';

const DJANGO = process.env.DJANGO_DIR ?? '/usr/lib/python3/dist-packages/django';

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

function compiling(compile: (bytes: Buffer) => Uint8Array): Promise<number> {
  const catalogs = djangoCatalogs();
  const countIn = (make: typeof compile): number =>
    catalogs.reduce((sum, bytes) => sum + readAll(parseMo(make(bytes)).entries), 0);
  // gettext-parser also keeps fuzzy entries.
  expectResult(countIn(compile) >= countIn((bytes) => compileMo(parsePo(bytes))), true);
  return timeWarm(() => () => catalogs.forEach((bytes) => compile(bytes)), 3);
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

/** Each in its own language and script, with the comments and plurals of a real project. */
function djangoCatalogs(): Buffer[] {
  const names = readdirSync(DJANGO, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.po'),
  );
  return names.sort().map((name) => readFileSync(join(DJANGO, name)));
}

/** The rival's count of translations, which each contender must find too. */
const COUNT_FILE = 'django-count';

function djangoJob(dir: string, parse: Parse): () => void {
  const [catalogs, count] = [djangoCatalogs(), Number(readFileSync(join(dir, COUNT_FILE), 'utf8'))];
  return () =>
    expectResult(
      catalogs.reduce((sum, bytes) => sum + readAll(parse(bytes)), 0),
      count,
    );
}

function firstCall(parse: Parse): Promise<number> {
  const bytes = readFileSync(join(DJANGO, 'conf/locale/de/LC_MESSAGES/django.po'));
  return timeOnce(() => expectResult(readAll(parse(bytes)) > 300, true));
}

export const poParse: Suite = {
  title:
    "parse all of Django's catalogs from their bytes, and read every translation; a first call is on its German one",
  unit: 'ms',
  processes: 7,
  async prepare(dir) {
    const parse = await pofileTs();
    writeFileSync(
      join(dir, COUNT_FILE),
      String(djangoCatalogs().reduce((sum, bytes) => sum + readAll(parse(bytes)), 0)),
    );
  },
  contenders: {
    parsePo: (dir) => timeWarm(() => djangoJob(dir, ours)),
    'pofile-ts': async (dir) => {
      const parse = await pofileTs();
      return timeWarm(() => djangoJob(dir, parse));
    },
    'parsePo, first call': () => firstCall(ours),
    'pofile-ts, first call': async () => firstCall(await pofileTs()),
  },
  goals: [
    { of: 'pofile-ts', to: 'parsePo', atLeast: 2 },
    { of: 'pofile-ts, first call', to: 'parsePo, first call' },
  ],
};

export const poCompile: Suite = {
  title: 'turn those catalogs into MO files',
  unit: 'ms',
  contenders: {
    compileMo: () => compiling((bytes) => compileMo(parsePo(bytes))),
    async 'gettext-parser'() {
      const { po, mo } = await import('gettext-parser');
      return compiling((bytes) => mo.compile(po.parse(bytes)));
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
