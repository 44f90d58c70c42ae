#!/usr/bin/env node
import { describeValue } from '@log-message/base/internal';
import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import { addLogCommands } from './log-commands.js';
import { addPoCommands } from './po/commands.js';
import { complain, print } from './terminal.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const program = new Command('logmsg')
  .description('Query logs, and work with gettext catalogs.')
  .version(version)
  .exitOverride()
  .configureOutput({ writeOut: print, outputError: (text) => complain(text.replace(/^error: /, '')) })
  .addHelpText(
    'after',
    `
Examples:
  logmsg query app.log --level 'error|fatal' --since 15m
  logmsg failures app.log
  logmsg stats app.log
  logmsg view app.log
  logmsg po check locales/

Exit status: 0 for success, 1 for no matches or a failed check, 2 for an error.`,
  );
addLogCommands(program);
addPoCommands(program);

// One plain line for each warning, in place of Node's report.
process.removeAllListeners('warning').on('warning', (warning) => complain(warning.message));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) complain(describeValue(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
// A source that is still open, such as stdin after `--first`, must not keep the command running.
setImmediate(() => process.exit());
