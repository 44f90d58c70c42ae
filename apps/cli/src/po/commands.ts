import { Option, type Command } from 'commander';
import { collect } from '../collect.js';
import { withWildcards } from '../wildcards.js';
import type { CombineFlags } from './combine.js';
import type { ConvertFlags } from './convert.js';

import type { ExtractFlags } from './extract.js';
import type { InitFlags } from './init.js';
import type { SqlFlags } from './sql.js';

const COMBINATIONS = {
  sync: "make catalogs hold just the source's entries, keeping their translations",
  merge: "add the source's entries that the catalogs lack",
  update: 'follow a template: similar ids become fuzzy, vanished ones obsolete',
} as const;

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  logmsg po ${line}`).join('\n')}`;

// Each action loads its module on use, as those of the log commands do.
export function addPoCommands(program: Command): void {
  const po = program
    .command('po')
    .description('work with gettext catalogs')
    .addHelpText('after', examples('update locales/*.po app.pot', 'convert de.po de.mo'));

  po.command('convert')
    .description('convert between PO, MO and JSON, by the endings')
    .argument('<in>')
    .argument('<out>')
    .option('--reformat', 'lay every entry out as msgcat does')
    .option('--charset <name>', 'the charset to write')
    .option('--from-charset <name>', 'the charset that the input really is in')
    .option('--compact', 'write the small JSON form, for browsers')
    .option('--only-active', 'leave obsolete entries out')
    .option('--remove-duplicates', 'fold repeated entries into their first')
    .addHelpText('after', examples('convert de.po de.mo', 'convert old.po new.po --charset UTF-8 --reformat'))
    .action(async (input: string, output: string, flags: ConvertFlags) =>
      (await import('./convert.js')).convert(input, output, flags),
    );

  po.command('check')
    .description('check syntax, plural counts and placeholders; exit 1 if anything is wrong')
    .argument('<path...>', 'catalogs, or folders of them', withWildcards)
    .addHelpText('after', examples('check locales/'))
    .action(async (paths: string[]) => (await import('./check.js')).check(paths));

  po.command('stats')
    .description('show how much of each catalog is translated')
    .argument('<path...>', 'catalogs, or folders of them', withWildcards)
    .option('--json', 'print one line of JSON for each file')
    .addHelpText('after', examples('stats locales/'))
    .action(async (paths: string[], flags: { json?: boolean }) =>
      (await import('./stats.js')).stats(paths, flags),
    );

  po.command('extract')
    .description('write a template from JavaScript, TypeScript, Vue and Svelte sources')
    .argument('<path...>', 'source files, or folders of them', withWildcards)
    .option('-o, --output <file>', 'the template to write; default stdout')
    .option('--domain <name>', "the project name for the header; leaves out dgettext's other domains")
    .option('-k, --keyword <spec>', 'one more marker function: t, tn:1,2 or tp:1c,2', collect)
    .option('--config <file>', "a report domain's config file, for its contextRules")
    .addHelpText('after', examples('extract src -o locales/app.pot'))
    .action(async (paths: string[], flags: ExtractFlags) =>
      (await import('./extract.js')).extract(paths, flags),
    );

  po.command('init')
    .description('start a catalog for a new language')
    .argument('<catalog>')
    .argument('<template>')
    .option('--language <locale>', "default: from the catalog's path")
    .option('--plural-forms <rule>', "default: the language's usual rule")
    .addHelpText('after', examples('init locales/de.po locales/app.pot'))
    .action(async (path: string, template: string, flags: InitFlags) =>
      (await import('./init.js')).init(path, template, flags),
    );

  po.command('sql')
    .description('run SQL over a folder of PO files; each file is a table')
    .argument('<dir>')
    .argument('<sql>', 'one statement, or several as one transaction')
    .addOption(new Option('--json', 'print the rows as JSON').conflicts('csv'))
    .option('--csv', 'print the rows as CSV')
    .option('--dry-run', 'show the diff that a change would make')
    .option('--table <name=file>', 'one more table, relative to the folder', collect)
    .addHelpText(
      'after',
      examples(
        `sql locales "SELECT msgid FROM de WHERE msgstr = ''"`,
        'sql locales "DELETE FROM de WHERE obsolete" --dry-run',
      ),
    )
    .action(async (dir: string, text: string, flags: SqlFlags) =>
      (await import('./sql.js')).sql(dir, text, flags),
    );

  for (const name of ['sync', 'merge', 'update'] as const) {
    po.command(name)
      .description(COMBINATIONS[name])
      .usage('[options] <catalog...> <source>')
      .argument('<files...>', 'the catalogs to change, then the source', withWildcards)
      .option('-o, --output <file>', 'write here, and leave the catalog alone')
      .option('--dry-run', 'only say what would change')
      .addHelpText('after', examples(`${name} locales/*.po app.pot`))
      .action(async (files: string[], flags: CombineFlags) =>
        (await import('./combine.js')).combine(name, files, flags),
      );
  }
}
