import { expect, it } from 'vitest';
import { configure, MessageStore } from '../packages/core/dist/index.js';
import { pickLocale } from '../packages/i18n/dist/index.js';
import { buildHeader, Catalog, Entry } from '../packages/po/dist/index.js';
import { textdomain } from '../packages/report/dist/index.js';
import { LogStack } from '../packages/stack/dist/index.js';
import { thrownBy } from './sandbox.js';

it.each(['msgstr', 'comments', 'automatic', 'references', 'flags'])(
  "a lone string is one element of an entry's %s",
  (field) => {
    const assigned = Object.assign(new Entry({ msgid: 'a' }), { [field]: 'a.js:1' });
    const init = { msgid: 'a', [field]: 'a.js:1' };
    for (const entry of [assigned, new Entry(init), new Catalog().add(init)])
      expect(entry[field]).toEqual(['a.js:1']);
  },
);

it('a lone string is one translation, one file to keep and one locale', () => {
  const catalog = new Catalog();
  const entry = catalog.add({ msgid: 'door', references: ['a.js:1', 'b.js:2'] });
  entry.msgstr = 'Pforte';
  expect([catalog.translate('door'), { ...entry }.msgstr]).toEqual(['Pforte', ['Pforte']]);
  expect([
    catalog.keepReferencesTo('a.js'),
    entry.keepReferencesTo('a.js'),
    pickLocale('de-AT', 'de'),
  ]).toEqual([1, 1, 'de']);
});

it.each([
  () => new MessageStore({ redact: 'password' }),
  () => new LogStack(undefined, { redact: 'password' }),
  () => configure({ redact: 'password' }),
  () => buildHeader({ extended: 'ab' }),
  () => textdomain('one', { contextRules: { gender: 'male' } }),
  () => textdomain('two', { contextRules: { gender: { default: 'male' } } }),
  () => new LogStack().set('a', 1, 'b'),
])('elsewhere it is refused with a code: %s', (mistake) => {
  expect(thrownBy(mistake).code).toMatch(/^ERR_/);
});

it('a stack takes its defaults as pairs', () => {
  const log = new LogStack().set('a', 1, 'b', 2).set(['c', 3]);
  log.info('one');
  expect(log.retrieve()[0].data).toEqual({ a: 1, b: 2, c: 3 });
});
