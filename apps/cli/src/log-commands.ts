import { InvalidArgumentError, Option, type Command } from 'commander';
import { collect } from './collect.js';
import { withWildcards } from './wildcards.js';
import type { FailuresFlags } from './log/failures.js';
import type { QueryFlags } from './log/query.js';
import type { StatsFlags } from './log/stats.js';
import type { ViewFlags } from './view/view.js';

const paths = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((path) => path.trim()),
];

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

function withSources(command: Command): Command {
  return command
    .argument(
      '<source...>',
      'a file (also gzipped), - for stdin, or a redis:// or unix:// URL',
      withWildcards,
    )
    .option('--key <key>', 'the stream in Redis', 'log-message')
    .option('--sentinel <name>', 'the primary to ask for, where the URL names a sentinel')
    .addOption(
      new Option(
        '--format <format>',
        'with lines, each line of text is an item with no level or time',
      ).choices(['auto', 'lines']),
    )
    .option(
      '--pattern <regex>',
      'read lines by the named groups time, level, tag and message; others are fields',
    )
    .option(
      '--zone <zone>',
      'of times that name none, and of the output: local or a name such as Asia/Tokyo; default UTC',
    );
}

function withFilters(command: Command): Command {
  return withSources(command)
    .option('--tag <regex>', 'keep items whose tag matches; if repeated, any of them', collect)
    .option('--level <regex>', 'the same for the level, in any letter case', collect)
    .option('--message <regex>', 'the same for the message', collect)
    .option('--min-level <level>', 'keep this level and those above it')
    .option(
      '--field <expression>',
      "keep items by a field: req.id=7, 'status>=500'; also != < <= > and ~ for a regex; if repeated, all of them",
      collect,
    )
    .option('--grep <text>', 'keep items that have this text anywhere; if repeated, all of them', collect)
    .option('--regex <regex>', 'the same for a regex, which may be written /timeout/i', collect)
    .option(
      '--search <text>',
      "the same for a search as in the viewer: 'timeout OR refused -health'",
      collect,
    )
    .option('-i, --ignore-case', 'match texts and regexes in any letter case')
    .option('--since <time>', 'from this date on, or from so long ago: 30s, 15m, 2h, 7d, 1w')
    .option('--until <time>', 'before this date, or before so long ago');
}

// Each action loads its module on use, so that no command waits for another's.
export function addLogCommands(program: Command): void {
  withFilters(program.command('query').description('print the matching items, oldest first'))
    .addOption(new Option('--first <n>', 'only the oldest n').argParser(parseCount).conflicts('final'))
    .option('--final <n>', 'only the newest n', parseCount)
    .option('--story', 'print every line of each request that has a match')
    .option('--story-by <path>', 'the same, where this field names the request')
    .addOption(
      new Option('-C, --context <n>', 'print n items before and after each match')
        .argParser(parseCount)
        .conflicts(['story', 'storyBy']),
    )
    .addOption(new Option('--count', 'print how many match').conflicts('follow'))
    .option('--hide <paths>', 'leave out these fields: req.headers,pid', paths)
    .option('--only <paths>', 'show only these fields', paths)
    .option('--trace', "show each item's frames and error")
    .option('--json', 'print one item a line, as a journal')
    .option('-f, --follow', 'go on printing new items')
    .addHelpText(
      'after',
      `
Examples:
  logmsg query app.log old.log.gz --tag '^db' -i --since 2h
  logmsg query app.log --field 'res.statusCode>=500' --story
  logmsg query redis://localhost --key orders --final 20 --follow
  node server.js | logmsg query - --min-level warn --json`,
    )
    .action(async (sources: string[], flags: QueryFlags) =>
      (await import('./log/query.js')).query(sources, flags),
    );

  withFilters(program.command('stats').description('count by level, tag, message and time'))
    .option('--top <n>', 'how many tags, messages and values to list', parseCount, 10)
    .option('--by <path>', "count this field's values too")
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  logmsg stats app.log --since 1d\n  logmsg stats app.log --level error --top 3',
    )
    .action(async (sources: string[], flags: StatsFlags) =>
      (await import('./log/stats.js')).stats(sources, flags),
    );

  withFilters(
    program
      .command('failures')
      .description('group failures by what went wrong, and say what each kind has in common'),
  )
    .option('--json', 'print the kinds as JSON')
    .addHelpText(
      'after',
      '\nA request counts if any of its lines passes the filters.\n\nExamples:\n  logmsg failures app.log\n  logmsg failures app.log --since 1h --json',
    )
    .action(async (sources: string[], flags: FailuresFlags) =>
      (await import('./log/failures.js')).failures(sources, flags),
    );

  withSources(
    program.command('view').description('show a log, and the stories of its failed requests, in the browser'),
  )
    .option('--port <n>', 'on 127.0.0.1; by default any that is free', parseCount)
    .option('--no-open', 'only print the address')
    .option('-f, --follow', 'go on showing new items')
    .option('--story-by <path>', 'the field that names a request')
    .option(
      '--max-copy <MB>',
      'how much of pipes, packed files, Redis and followed files to keep in a temporary file',
      parseCount,
      1000,
    )
    .addHelpText('after', '\nExamples:\n  logmsg view app.log app.log.1.gz\n  node server.js | logmsg view -')
    .action(async (sources: string[], flags: ViewFlags) =>
      (await import('./view/view.js')).view(sources, flags),
    );
}
