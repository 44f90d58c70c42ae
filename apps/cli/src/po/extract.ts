import { decodeText } from '@log-message/base/internal';
import { Catalog, readCatalog, writeCatalog, type Entry } from '@log-message/po';
import { everyContext, readDomainOptions, stripTags } from '@log-message/report/internal';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { complain, print } from '../terminal.js';
import { findMessages, type Found } from './find-messages.js';
import { findSources } from './find-sources.js';
import { isJavaScriptFormat } from './javascript-format.js';
import { readKeywords, type Keyword } from './keywords.js';
import { parseSource } from './parse-source.js';

export interface ExtractFlags {
  output?: string;
  domain?: string;
  keyword?: string[];
  config?: string;
}

type Message = Found & { readonly reference: string };

export function extract(paths: string[], { output, domain, keyword = [], config }: ExtractFlags): void {
  const keywords = readKeywords(keyword);
  const { contextRules = {} } = readDomainOptions({ config });
  const template = Catalog.create({ domain, pluralForms: 'nplurals=INTEGER; plural=EXPRESSION;' });
  template.header.delete('PO-Revision-Date');

  const flags = new Map<Entry, string>();
  const inBraces = new Set<Entry>();
  for (const found of ofDomain(readMessages(paths, keywords), domain)) {
    const strip: typeof stripTags = found.tagged ? stripTags : (text) => ({ text, tags: [] });
    const { text: msgid, tags } = strip(found.msgid);
    if (msgid === '') continue;
    const msgidPlural = found.plural === undefined ? undefined : strip(found.plural).text;
    for (const msgctxt of [found.msgctxt, ...everyContext(contextRules, tags)]) {
      const entry = template.findOrAdd({ msgid, msgctxt });
      entry.references.push(found.reference);
      entry.automatic.push(...found.comments);
      if (msgidPlural !== undefined) setPlural(entry, msgidPlural);
      if (found.flag) flags.set(entry, found.flag);
      if (found.tagged) inBraces.add(entry);
    }
  }
  for (const entry of template.entries) {
    [entry.references, entry.automatic] = [[...new Set(entry.references)], [...new Set(entry.automatic)]];
    // The `%d` of `{n%d}` is no printf directive: a translation may move it freely.
    const isFormat = !inBraces.has(entry) && isJavaScriptFormat([entry.msgid, entry.msgidPlural ?? '']);
    const flag = flags.get(entry) ?? (isFormat ? 'javascript-format' : undefined);
    if (flag) entry.flags.push(flag);
  }

  if (output === undefined) return print(template.toString());
  mkdirSync(dirname(output), { recursive: true });
  if (!existsSync(output) || differs(output, template)) writeCatalog(template, output);
  complain(`${template.entries.length} messages in ${output}`);
}

/** Reads the sources, and says what they may hold beyond the messages found. */
function readMessages(paths: readonly string[], keywords: ReadonlyMap<string, Keyword>): Message[] {
  const { files, otherEndings: passedOver } = findSources(paths);
  let notConstant = 0;
  let readAny = false;
  const messages = files.flatMap((file) => {
    const name = relative('.', file).replaceAll(sep, '/');
    const source = parseSource(decodeText(readFileSync(file)), name);
    const calls = findMessages(source.trees, name, keywords);
    passedOver.push(...source.passedOver);
    notConstant += calls.notConstant;
    readAny ||= source.trees.length > 0 || source.passedOver.length === 0;
    return calls.messages.map((found) => ({ ...found, reference: `${name}:${found.line}` }));
  });
  for (const [kind, count] of tally(passedOver)) complain(`passed over ${kind}: ${counted(count, 'file')}`);
  if (!readAny) throw new Error(`Found no files to read in ${paths.join(', ')}`);
  if (notConstant > 0) complain(`${counted(notConstant, 'call')} had no constant text`);
  return messages;
}

/** A template serves one domain. A call that names none, or computes it, may belong to any. */
function ofDomain(messages: Message[], domain: string | undefined): Message[] {
  const named = tally(messages.flatMap((found) => found.domain || []));
  if (domain === undefined) {
    if (named.size > 1)
      complain(`the template mixes the domains ${[...named.keys()].join(', ')}: choose one with --domain`);
    return messages;
  }
  for (const [other, count] of named)
    if (other !== domain) complain(`passed over the domain ${other}: ${counted(count, 'call')}`);
  return messages.filter((found) => !found.domain || found.domain === domain);
}

function tally(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of [...names].sort()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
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
