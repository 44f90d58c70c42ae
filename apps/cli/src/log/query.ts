import {
  matcherOf,
  toDialect,
  toFilter,
  type DialectFlags,
  type FilterFlags,
} from '@log-message/reader/internal';
import { EARLY_LINES } from '../analysis/runs.js';
import { mergeByTime } from '../sources/merge.js';
import { openSources } from '../sources/open-sources.js';
import { outlastInterrupt, PipeSource } from '../sources/pipe-source.js';
import type { RedisFlags } from '../sources/redis-source.js';
import type { Batches, Pass, PassOptions, Source } from '../sources/source.js';
import { clearProgress, complain, print } from '../terminal.js';
import { DoubtWarning } from '../tally/doubt-warning.js';
import { finalLines, MatchPicker, type Line, type Picker } from './picker.js';
import { Printer, type PrintFlags } from './printer.js';
import { StoryPicker } from './story-picker.js';

export interface QueryFlags extends FilterFlags, DialectFlags, RedisFlags, PrintFlags {
  first?: number;
  final?: number;
  follow?: boolean;
  story?: boolean;
  storyBy?: string;
}

export async function query(names: string[], flags: QueryFlags): Promise<void> {
  const { follow = false, final, first = Infinity } = flags;
  const dialect = toDialect(flags);
  const filter = toFilter(flags, dialect);
  const matches = matcherOf(filter.query);
  const around = flags.count ? 0 : (flags.context ?? 0);
  const warning = new DoubtWarning(filter, names.length > 1 ? ['order', 'zone'] : []);
  const printer = new Printer(flags, dialect.zone, names.length > 1);
  let sources = await openSources(names, flags);
  const interrupted = new Promise<void>((stop) => names.includes('-') && outlastInterrupt(stop));
  if (sources.some((source) => source.isLive)) warning.keepChecking();

  let options: PassOptions = { dialect, follow, doubts: warning.doubts, exactIds: flags.json };
  let picker: Picker;
  const story =
    flags.story || flags.storyBy !== undefined ? new StoryPicker(matches, flags.storyBy, follow) : undefined;
  if (story) {
    // A request's first lines come before its match, so all is read twice.
    if (!follow)
      sources = await Promise.all(sources.map((each) => (each instanceof PipeSource ? each.copy() : each)));
    const settled = sources.filter((source) => !source.isLive);
    const firstPass = { dialect, ...filter, orElse: EARLY_LINES, quiet: true, doubts: [] };
    await story.expect(existingOf(await passes(settled, firstPass)), first, final);
    const orElse = follow ? undefined : story.expected();
    if (orElse) options = { ...options, ...filter, orElse };
    picker = story;
  } else if (around > 0) {
    picker = new MatchPicker(matches, around, first);
  } else {
    options = { ...options, ...filter, final };
    picker = new MatchPicker(() => true, 0, first);
  }

  async function* picked(batches: Batches): AsyncGenerator<Line[]> {
    if (picker.done) return;
    for await (const batch of batches) {
      yield picker.pick(batch);
      if (picker.done) return;
    }
  }
  async function showAll(batches: Batches): Promise<void> {
    for await (const lines of picked(batches)) printer.show(lines);
  }

  const all = await passes(sources, options);
  if (final === undefined || story) await showAll(existingOf(all));
  else printer.show(await finalLines(picked(existingOf(all)), final, around));
  warning.check(!follow);

  if (follow && !picker.done) {
    if (story && final !== undefined) story.wanted = Infinity;
    warning.keepChecking();
    const followers = all.map((pass) => showAll(pass.arriving()));
    const stdin = followers[names.indexOf('-')];
    const untilDone = followers.map((follower) =>
      follower.then(() => (picker.done ? undefined : Promise.all(followers))),
    );
    await Promise.race([...untilDone, interrupted.then(() => stdin)]);
    warning.check();
  }
  clearProgress();
  if (story?.unnamed) {
    complain(
      `${story.unnamed} of the matches name no request, and are shown alone; --story-by PATH names the field that does`,
    );
  }
  if (flags.count) print(`${printer.count}\n`);
  process.exitCode = printer.count > 0 ? 0 : 1;
}

function passes(sources: readonly Source[], options: PassOptions): Promise<Pass[]> {
  return Promise.all(sources.map((source) => source.items(options)));
}

function existingOf(all: readonly Pass[]): Batches {
  return mergeByTime(all.map((pass) => pass.existing()));
}
