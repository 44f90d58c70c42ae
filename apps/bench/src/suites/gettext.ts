import { bindtextdomain, gettext, ngettext, setLocale } from '@log-message/i18n';
import { readCatalog, writeCatalog } from '@log-message/po';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectResult, timeWarm } from '../measure.js';
import { sampleCatalog } from '../sample-catalog.js';
import type { Suite } from '../suite.js';

const CALLS = 2_000_000;

interface Library {
  gettext(msgid: string): string;
  ngettext(msgid: string, plural: string, count: number): string;
}

function ours(dir: string): Library {
  bindtextdomain('messages', dir);
  setLocale('de');
  return { gettext, ngettext };
}

async function nodeGettext(dir: string): Promise<Library> {
  const [{ default: Gettext }, { mo }] = await Promise.all([
    import('node-gettext'),
    import('gettext-parser'),
  ]);
  const library = new Gettext();
  library.addTranslations('de', 'messages', mo.parse(readFileSync(join(dir, 'de.mo'))));
  library.setLocale('de');
  return library;
}

async function nanoseconds(dir: string, library: Library, plurals: boolean): Promise<number> {
  const entries = readCatalog(join(dir, 'de.mo')).entries.filter(
    (entry) => !entry.msgctxt && Boolean(entry.msgidPlural) === plurals,
  );
  // Keys of an object are interned, as the literals in a program are.
  const ids = Object.keys(Object.fromEntries(entries.map((entry) => [entry.msgid, true])));
  const ms = await timeWarm(() => () => {
    let translated = 0;
    for (let n = 0; n < CALLS; n++) {
      const msgid = ids[n % ids.length]!;
      if ((plurals ? library.ngettext(msgid, msgid, n & 7) : library.gettext(msgid)).length > msgid.length)
        translated++;
    }
    expectResult(translated, CALLS);
  });
  return (ms * 1e6) / CALLS;
}

export const lookUps: Suite = {
  title: 'one warm look-up in a catalog of 1,000 entries',
  unit: 'ns',
  prepare: async (dir) => writeCatalog(sampleCatalog(1000), join(dir, 'de.mo')),
  contenders: {
    gettext: (dir) => nanoseconds(dir, ours(dir), false),
    ngettext: (dir) => nanoseconds(dir, ours(dir), true),
    'node-gettext gettext': async (dir) => nanoseconds(dir, await nodeGettext(dir), false),
    'node-gettext ngettext': async (dir) => nanoseconds(dir, await nodeGettext(dir), true),
  },
  goals: [
    { of: 'node-gettext gettext', to: 'gettext', atLeast: 1.5 },
    { of: 'node-gettext ngettext', to: 'ngettext', atLeast: 1.5 },
  ],
};
