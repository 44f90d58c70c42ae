import { checkCatalog, parsePo, readCatalog, type Catalog, type Entry } from '@log-message/po';
import { basename, join } from 'node:path';
import type { Check } from './check.js';
import { djangoCatalogs, filesIn, gnu } from './gnu.js';
import { seededRandom, type Random } from './seeded-random.js';

export const checkVerdicts: Check = (shared, tally) => {
  for (const path of filesIn(join(shared, 'po/check'), /\.po$/))
    tally.same(path, checkCatalog(readCatalog(path)).length > 0, basename(path).startsWith('fail-'));
};

const PLACEHOLDER = /%(?:\(\w+\))?[sd]|\{\w*\}/;
/** Translators' slips, and harmless changes that must not be taken for them. */
const DAMAGE: readonly ((text: string) => string)[] = [
  (text) => text.replace(PLACEHOLDER, 'x'),
  (text) => text.replace(PLACEHOLDER, '$& $&'),
  (text) => text.replace(/(%\(|\{)(?=\w)/, '$1x'),
  (text) => text.replace(/(%(?:\(\w+\))?)s/, '$1d'),
  (text) => text.replace(/(%(?:\(\w+\))?)d/, '$1i'),
  (text) => text.replace(/(%\(\w+\))[sd]/, '$1'),
  (text) => text.replace(/%(?=[(sd])/, '% '),
  (text) => text.replace(/%(?=[sd])/, '%*'),
  (text) => text.replace('}', ''),
  ...[' 5%', ' 5%%', ' %s', ' {', ' }', '\n'].map((end) => (text: string) => text + end),
];

interface Difference {
  readonly entry: Entry;
  readonly ours: string;
  readonly theirs: string;
  readonly damaged: boolean;
}

/** Each way in which we mean to differ. Any other difference fails the check. */
const EXPLAINED: Readonly<Record<string, (difference: Difference) => boolean>> = {
  'We check an entry with no format flag by the placeholders in its id; msgfmt passes over it': (each) =>
    each.damaged && !each.theirs && !each.entry.flags.some((flag) => flag.endsWith('-format')),
  'Some Albanian ordinals, which have no flag, really do leave out their number': ({ entry, ours }) =>
    ours === 'msgstr lacks {}' && entry.msgstr[0] === '-të',
  'We report a lone }, which Python refuses; msgfmt accepts it': ({ entry, ours, theirs }) =>
    !theirs && entry.getFormat('python-brace') === true && ours.includes(' at "}'),
};

function damage(catalog: Catalog, random: Random): Set<number> {
  const damaged = new Set<number>();
  catalog.entries.forEach((entry, at) => {
    if (!entry.translated || !PLACEHOLDER.test(entry.msgidPlural ?? entry.msgid) || random.below(2)) return;
    const form = random.below(entry.msgstr.length);
    const changes = DAMAGE.map((change) => change(entry.msgstr[form]!));
    const changed = random.pick(changes.filter((text) => text !== entry.msgstr[form]));
    entry.msgstr = entry.msgstr.map((text, each) => (each === form ? changed : text));
    damaged.add(at);
  });
  const rule = catalog.header.get('Plural-Forms');
  if (rule && random.below(20) === 0)
    catalog.header.set(
      'Plural-Forms',
      random.pick(['nplurals=INTEGER; plural=EXPRESSION;', rule.replace(/\bplural=/, '$&n>9 ? 9 : ')]),
    );
  return damaged;
}

/** What msgfmt says of each entry, by its place after the header, and whether it faults the plural forms. */
function askMsgfmt(text: string): { said: Map<number, string>; badPlurals: boolean } {
  const starts = text.split('\n').flatMap((line, at) => (/^(#~ )?msgid /.test(line) ? [at + 1] : []));
  const { stderr } = gnu('msgfmt', ['-c', '-o', '/dev/null', '-'], { input: text });
  const said = new Map<number, string>();
  let badPlurals = false;
  for (const [, line, message = ''] of stderr.matchAll(/^<stdin>:(\d+): (?!warning)(.*)/gm)) {
    if (/nplurals|plural (form|expression)/.test(message)) badPlurals = true;
    else said.set(starts.filter((start) => start <= Number(line)).length - 2, message);
  }
  return { said, badPlurals };
}

/** Half of the entries with placeholders are damaged; the rest show that there are no false alarms. */
export const checkAgainstMsgfmt: Check = (_shared, tally) => {
  const random = seededRandom(1);
  const seen = new Map<string, number>();
  const count = (what: string): void => void seen.set(what, (seen.get(what) ?? 0) + 1);
  for (const path of djangoCatalogs()) {
    const original = readCatalog(path);
    const damaged = damage(original, random);
    const text = original.toString();
    const catalog = parsePo(text);
    const problems = checkCatalog(catalog);
    const { said, badPlurals } = askMsgfmt(text);

    const oursBad = problems.some(({ kind }) => kind.startsWith('plural'));
    const hasPlurals = catalog.entries.some((entry) => entry.translated && entry.msgidPlural !== undefined);
    if (badPlurals && !hasPlurals && catalog.header.get('Plural-Forms')?.includes('INTEGER'))
      count("We accept a template's plural rule until a plural is translated; msgfmt refuses it");
    else tally.same(`${path}: plural forms`, oursBad, badPlurals);

    catalog.entries.forEach((entry, at) => {
      if (!entry.translated) return;
      const ours =
        problems.find((each) => each.entry === entry && !each.kind.startsWith('plural'))?.message ?? '';
      const theirs = said.get(at) ?? '';
      const difference = { entry, ours, theirs, damaged: damaged.has(at) };
      const reason = !ours !== !theirs && Object.keys(EXPLAINED).find((each) => EXPLAINED[each]!(difference));
      if (ours && theirs) count('Both report the entry');
      if (reason) count(reason);
      else tally.same(`${path}: ${ours}${theirs}\n${String(entry)}`, Boolean(ours), Boolean(theirs));
    });
  }
  for (const [what, times] of seen) tally.notes.push(`${times}: ${what}`);
};
