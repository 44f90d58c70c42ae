import { decodeText } from '@log-message/base/internal';
import { Catalog, readCatalog, writeCatalog, type Entry } from '@log-message/po';
import { everyContext, readDomainOptions, stripTags } from '@log-message/report/internal';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { findFiles } from '../find-files.js';
import { complain, print } from '../terminal.js';
import { findMessages } from './find-messages.js';
import { readKeywords } from './keywords.js';

export interface ExtractFlags {
  output?: string;
  domain?: string;
  keyword?: string[];
  config?: string;
}

const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/i;

export function extract(paths: string[], { output, domain, keyword = [], config }: ExtractFlags): void {
  const keywords = readKeywords(keyword);
  const { contextRules = {} } = readDomainOptions({ config });
  const template = Catalog.create({ domain, pluralForms: 'nplurals=INTEGER; plural=EXPRESSION;' });
  template.header.delete('PO-Revision-Date');

  for (const file of findFiles(paths, SOURCE, ['node_modules', 'dist'])) {
    const name = relative('.', file).replaceAll(sep, '/');
    for (const found of findMessages(decodeText(readFileSync(file)), name, keywords)) {
      const strip: typeof stripTags = found.tagged ? stripTags : (text) => ({ text, tags: [] });
      const { text: msgid, tags } = strip(found.msgid);
      if (msgid === '') continue;
      const msgidPlural = found.plural === undefined ? undefined : strip(found.plural).text;
      for (const msgctxt of [found.msgctxt, ...everyContext(contextRules, tags)]) {
        const entry = template.findOrAdd({ msgid, msgctxt });
        entry.references.push(`${name}:${found.line}`);
        entry.automatic.push(...found.comments);
        if (msgidPlural !== undefined) setPlural(entry, msgidPlural);
      }
    }
  }
  for (const entry of template.entries)
    [entry.references, entry.automatic] = [[...new Set(entry.references)], [...new Set(entry.automatic)]];

  if (output === undefined) return print(template.toString());
  mkdirSync(dirname(output), { recursive: true });
  if (!existsSync(output) || differs(output, template)) writeCatalog(template, output);
  complain(`${template.entries.length} messages in ${output}`);
}

function setPlural(entry: Entry, plural: string): void {
  if ((entry.msgidPlural ??= plural) !== plural)
    complain(`${entry.references.at(-1)}: "${entry.msgid}" already has another plural, which is kept`);
  entry.msgstr = ['', ''];
}

/** A template that would change only in its date is left alone, and a file with translations is never overwritten. */
function differs(path: string, template: Catalog): boolean {
  const old = readCatalog(path);
  if (old.entries.some((entry) => entry.msgstr.some(Boolean)))
    throw new Error(`${path} has translations: extract to a template, then run po update`);
  const undated = (catalog: Catalog): string => catalog.toString().replace(/^"POT-Creation-Date:.*$/m, '');
  return undated(old) !== undated(template);
}
