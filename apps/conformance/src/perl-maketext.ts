import { expandMaketext, maketextToGettext } from '@log-message/i18n';
import { askPerl } from './ask-perl.js';
import type { Check } from './check.js';
import { seededRandom } from './seeded-random.js';

const TEXTS = ['word ', ' größe ', ', ', '~[x~]', '~~', '~ ', ' 5% '];
const PLACEHOLDERS = [
  '[_1]',
  '[_2]',
  '[_3]',
  '[_*]',
  '[quant,_1,file]',
  '[quant,_2,box,boxes]',
  '[quant,_1,file,files,no files]',
  '[*,_2,day]',
  '[numf,_1]',
  '[#,_2]',
  '[numerate,_1,is,are]',
  '[numerate,_2,cat]',
  '[tense,_3,present]',
  '[tense,_3,past]',
];
/** These have no spelling in gettext style. */
const BRACKETS_ONLY = [
  '[_-1]',
  '[_9]',
  '[]',
  '[_1,-,_2]',
  '[,x,_1]',
  '[*,_1,a~,b,c~]]',
  '[sprintf,%05d,_1]',
  '[sprintf,%.2f,_2]',
  '[',
  ']',
  '[nosuch,_1]',
];

export const perlMaketext: Check = (_shared, tally) => {
  const random = seededRandom(6);
  const cases = Array.from({ length: 3000 }, (_, index) => {
    const portable = index % 2 === 0;
    const parts = [...TEXTS, ...PLACEHOLDERS, ...(portable ? [] : BRACKETS_ONLY)];
    // The full stop keeps clear of a slip in Perl, which gives only the last value of a text that is one group.
    const text = `${Array.from({ length: 1 + random.below(5) }, () => random.pick(parts)).join(' ')}.`;
    return {
      text,
      portable,
      args: [
        random.pick([0, 1, 2, -1, 1234567]),
        random.pick([0, 1, 1.5, 1234.5]),
        random.pick(['walk', '[_1] %1']),
      ],
    };
  });
  const answers = askPerl<{ expanded: string | null; respelled: string; viaGettext: string | null }[]>(
    'maketext.pl',
    cases,
  );

  cases.forEach(({ text, portable, args }, index) => {
    const expand = (source: string, style: 'maketext' | 'gettext'): string | null => {
      try {
        return expandMaketext(source, args, { style, locale: 'en' });
      } catch {
        return null;
      }
    };
    const { expanded, respelled, viaGettext } = answers[index]!;
    tally.same(`${text} with ${args}`, expand(text, 'maketext'), expanded);
    if (portable)
      tally.same(
        `${text} in gettext style`,
        [maketextToGettext(text), expand(respelled, 'gettext')],
        [respelled, viaGettext],
      );
  });
};
