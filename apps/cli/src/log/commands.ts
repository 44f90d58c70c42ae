import { Option, type Command } from 'commander';
import { parseCount, parseField, parseTime } from './filters.js';
import { query, type QueryFlags } from './query.js';
import { stats, type StatsFlags } from './stats.js';

function withFilters(command: Command): Command {
  return command
    .argument('<source...>', 'a file (also gzipped), - for stdin, or a redis:// or unix:// URL')
    .option('--key <key>', 'the stream in Redis', 'log-message')
    .option('--sentinel <name>', 'the primary to ask for, where the URL names a sentinel')
    .option('--tag <regex>', 'keep items whose tag matches')
    .option('--level <regex>', 'keep items whose level matches')
    .option('--message <regex>', 'keep items whose message matches')
    .option(
      '--field <path=value>',
      'keep items whose data has this value, such as req.id=7; may be repeated',
      parseField,
    )
    .option('-i, --ignore-case', 'match the regexes in any letter case')
    .option('--since <time>', 'from this date on, or from so long ago: 30s, 15m, 2h, 7d, 1w', parseTime)
    .option('--until <time>', 'before this date, or before so long ago', parseTime);
}

export function addLogCommands(program: Command): void {
  withFilters(program.command('query').description('print the matching items, oldest first'))
    .addOption(new Option('--first <n>', 'only the oldest n').argParser(parseCount).conflicts('final'))
    .option('--final <n>', 'only the newest n', parseCount)
    .addOption(new Option('--count', 'print how many match').conflicts('follow'))
    .option('--trace', "show each item's frames and error")
    .option('--json', 'print one item a line, as a journal')
    .option('-f, --follow', 'go on printing new items')
    .addHelpText(
      'after',
      `
Examples:
  logmsg query app.log old.log.gz --tag '^db' -i --since 2h
  logmsg query redis://localhost --key orders --final 20 --follow
  node server.js | logmsg query - --level error --json`,
    )
    .action((sources: string[], flags: QueryFlags) => query(sources, flags));

  withFilters(program.command('stats').description('count by level, tag, message and time'))
    .option('--top <n>', 'how many tags and messages to list', parseCount, 10)
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  logmsg stats app.log --since 1d\n  logmsg stats app.log --level error --top 3',
    )
    .action((sources: string[], flags: StatsFlags) => stats(sources, flags));
}
