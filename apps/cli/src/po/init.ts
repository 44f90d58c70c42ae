import { Catalog, readCatalog, writeCatalog } from '@log-message/po';
import { pluralFormsFor } from '@log-message/po/internal';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { complain } from '../terminal.js';

export interface InitFlags {
  language?: string;
  pluralForms?: string;
}

export function init(path: string, templatePath: string, flags: InitFlags): void {
  if (existsSync(path))
    throw new Error(`${path} exists already; give the new catalog first, or use po update`);
  const language = flags.language ?? Object.assign(new Catalog(), { filename: path }).language;
  if (language === undefined) throw new Error(`Cannot tell the language from ${path}; give --language`);
  if (!flags.pluralForms && !pluralFormsFor(language))
    complain(`No plural rule is known for ${language}, so it gets that of English; see --plural-forms`);

  const template = readCatalog(templatePath);
  const catalog = Catalog.create({
    project: template.header.get('Project-Id-Version'),
    language,
    pluralForms: flags.pluralForms,
  });
  catalog.update(template);
  mkdirSync(dirname(path), { recursive: true });
  writeCatalog(catalog, path);
  complain(`${catalog.entries.length} messages to translate in ${path}`);
}
