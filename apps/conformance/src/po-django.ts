import { Catalog, compileMo, parseMo, parsePo, readCatalog, writeCatalog } from '@log-message/po';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Check, Tally } from './check.js';
import { digest, djangoCatalogs, gnu, inScratchFolder } from './gnu.js';

export const djangoRoundTrips: Check = (_shared, tally) => {
  for (const path of djangoCatalogs()) {
    const catalog = readCatalog(path);
    const viaJson = Catalog.fromJSON(JSON.parse(JSON.stringify(catalog)));
    tally.same(
      path,
      [digest(catalog.toBytes()), digest(viaJson.toBytes())],
      Array(2).fill(digest(readFileSync(path))),
    );
  }
};

export const djangoMoFiles: Check = (_shared, tally) => {
  for (const path of djangoCatalogs()) {
    const theirs = gnu('msgfmt', ['-o', '-', path]).stdout;
    tally.same(
      path,
      [digest(compileMo(readCatalog(path))), digest(compileMo(parseMo(theirs)))],
      Array(2).fill(digest(theirs)),
    );
  }
};

export const djangoLayout: Check = (_shared, tally) => {
  tally.required = 0.98;
  for (const path of djangoCatalogs()) {
    const ours = readCatalog(path).toString({ reformat: true }).split('\n\n');
    const theirs = String(gnu('msgcat', ['--force-po', path]).stdout).split('\n\n');
    theirs.forEach((entry, index) => tally.same(path, ours[index], entry));
  }
};

/** The C library evaluates each rule, on a catalog whose forms are their own numbers. */
export const djangoPluralRules: Check = (_shared, tally) => {
  const rules = new Set(
    djangoCatalogs().flatMap((path) => readCatalog(path).header.get('Plural-Forms') ?? []),
  );
  inScratchFolder((dir) => {
    mkdirSync(join(dir, 'xx/LC_MESSAGES'), { recursive: true });
    for (const pluralForms of rules) {
      if (/INTEGER/.test(pluralForms)) continue;
      const catalog = Catalog.create({ pluralForms });
      catalog.add({
        msgid: 'one',
        msgidPlural: 'many',
        msgstr: Array.from({ length: catalog.nplurals }, (_, form) => String(form)),
      });
      writeCatalog(catalog, join(dir, 'xx/LC_MESSAGES/rule.mo'));
      const loop = 'for n in $(seq 0 200); do ngettext -d rule one many $n; echo; done';
      const theirs = String(
        gnu('sh', ['-c', loop], { env: { LANGUAGE: 'xx', TEXTDOMAINDIR: dir } }).stdout,
      ).split('\n');
      for (let count = 0; count <= 200; count++)
        tally.same(`${pluralForms} for ${count}`, String(catalog.pluralIndex(count)), theirs[count]);
    }
  });
};

/** Each German and Russian catalog follows a template in which some ids are reworded, some gone and some new. */
export const djangoUpdates: Check = (_shared, tally) => {
  inScratchFolder((dir) => {
    for (const path of djangoCatalogs().filter((each) => /\/(de|ru)\//.test(each))) {
      const template = Catalog.create();
      readCatalog(path).entries.forEach((entry, index) => {
        const msgid =
          [`${entry.msgid} now`, entry.msgid.toUpperCase(), entry.msgid.slice(2) || 'x'][index % 9] ??
          entry.msgid;
        if (index % 9 !== 3)
          template.findOrAdd({
            ...entry.toJSON(),
            msgid,
            msgstr: undefined,
            comments: [],
            references: [`app.py:${index + 1}`],
          });
      });
      writeCatalog(template, join(dir, 'new.pot'));
      const ours = readCatalog(path);
      ours.update(template);
      compareEntries(
        tally,
        path,
        ours,
        parsePo(gnu('msgmerge', ['-q', '--previous', path, join(dir, 'new.pot')]).stdout),
      );
    }
  });
};

function compareEntries(tally: Tally, path: string, ours: Catalog, theirs: Catalog): void {
  const byKey = (catalog: Catalog): Map<string, string> =>
    new Map(catalog.entries.map((entry) => [`${entry.msgctxt} ${entry.msgid}`, String(entry)]));
  const [a, b] = [byKey(ours), byKey(theirs)];
  for (const key of new Set([...a.keys(), ...b.keys()])) tally.same(path, a.get(key), b.get(key));
}
