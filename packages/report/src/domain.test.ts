import { MessageStore } from '@log-message/core';
import { openJournal, readJournal } from '@log-message/journal';
import { Catalog } from '@log-message/po';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collectWarnings, folder, thrownBy } from '../../../testing/sandbox.js';
import { Message, textdomain, translateItem, withLocale } from './index.js';

let serial = 0;
const domainWith = (options) => textdomain(`domain${serial++}`, options);

function german() {
  const catalog = Catalog.create({ language: 'de' });
  catalog.add({
    msgid: 'a key at {at}: {why}',
    msgidPlural: '{_count} keys at {at}: {why}',
    msgstr: ['ein Schlüssel', '{count} Schlüssel um {at}: {why}'],
  });
  catalog.add({ msgid: 'lost', msgstr: 'verloren' });
  catalog.add({ msgid: '{name} left', msgstr: '{name} ging' });
  catalog.add({ msgid: '{name} left', msgctxt: 'gender=female', msgstr: 'Frau {name} ging' });
  return catalog.toBytes();
}
const lexicon = () => folder({ 'de.po': german() });

describe('a domain', () => {
  it('is one for each name, and is configured once', () => {
    const early = textdomain('once').__x('lost');
    const domain = textdomain('once', { lexicon: lexicon() });
    expect([textdomain('once') === domain, domain.nativeLanguage, early.toString('de')]).toEqual([
      true,
      'en_US',
      'verloren',
    ]);
    expect(() => textdomain('once', {})).toThrow(/already configured at .*domain\.test\.ts:\d+/);
  });

  it.each([
    ['shop.json', '\ufeff{ "lexicon": "po", "native_language": "nl" }'],
    ['shop.mjs', 'export default { lexicon: "po", nativeLanguage: "nl" }'],
  ])('is configured from %s', (name, content) => {
    const domain = domainWith({ config: join(folder({ [name]: content, 'po/de.po': german() }), name) });
    expect([
      domain.nativeLanguage,
      domain.__x('lost').toString('de'),
      domain.__x('lost').toString(['nl', 'de']),
    ]).toEqual(['nl', 'verloren', 'lost']);
  });

  it('refuses bad options, naming the file', () => {
    expect(() => domainWith({ config: join(folder({ 'a.json': '{"lexikon":1}' }), 'a.json') })).toThrow(
      /a\.json: .*"lexicon"/,
    );
    expect(thrownBy(() => domainWith({ contextRules: { gender: 5 } })).code).toBe('ERR_LOG_OPTION');
  });

  it('takes a context as pairs, and ignores one if it has no rules', () => {
    const domain = domainWith({ contextRules: { gender: ['male', 'female'] } });
    domain.setContext(['gender', 'male']);
    domain.updateContext('host', 'web1', 'port', 80);
    expect(domain.defaultContext()).toEqual({ gender: 'male', host: 'web1', port: 80 });
    expect(domain.withContext(['gender', 'female'], () => domain.defaultContext().gender)).toBe('female');
    expect(String(domain.__x('{_context.host}', { _context: ['host', 'web2'] }))).toBe('web2');
    expect(thrownBy(() => domain.setContext(['gender'])).code).toBe('ERR_LOG_OPTION');
    const plain = domainWith({});
    plain.setContext({ gender: 'male' })();
    plain.updateContext({ gender: 'male' });
    expect(plain.withContext('a=b', () => [plain.defaultContext()])).toEqual([undefined]);
  });

  it('fills names, paths and formats, once', () => {
    const values = {
      name: '{price}',
      user: { id: 7 },
      price: 3.14159,
      list: [1, 2],
      error: new Error('boom'),
    };
    expect(
      String(
        domainWith({}).__x('{name} {user.id} {price%.2f} {list} {error} {none} {user.constructor}', values),
      ),
    ).toBe('{price} 7 3.14 1, 2 boom {none} {user.constructor}');
  });

  it('takes a translator and a formatter of its own, and survives their failure', () => {
    const warnings = collectWarnings();
    const domain = domainWith({
      translator: (msgid, { locale }) => (locale === 'de' ? `<${msgid}>` : JSON.parse('{')),
      formatter: (text, values) => text + values.n,
    });
    expect(['de', 'fr'].map((locale) => domain.__x('a', { n: 1 }).toString(locale))).toEqual(['<a>1', 'a1']);
    expect(warnings).toHaveLength(1);
  });
});

describe('a context', () => {
  it('selects the entry, and can be shown', async () => {
    const domain = domainWith({ lexicon: lexicon(), contextRules: { gender: ['male', 'female'] } });
    const left = (more) => domain.__x('{name<gender} left', { name: 'N', ...more });
    domain.setContext({ host: 'web1', gender: 'male' });
    const undo = domain.updateContext({ gender: 'female' });
    const made = left();
    undo();
    expect([made.toString('de'), made.message, left().toString('de')]).toEqual([
      'Frau N ging',
      'N left',
      'N ging',
    ]);
    expect([
      left({ _context: { gender: 'female' } }).toString('de'),
      domain.__x('on {_context.host}').message,
    ]).toEqual(['Frau N ging', 'on web1']);

    const request = (gender) =>
      domain.withContext(
        {},
        async () => (
          domain.updateContext({ gender }),
          await new Promise(setImmediate),
          left().toString('de')
        ),
      );
    expect(await Promise.all(['female', 'male'].map(request))).toEqual(['Frau N ging', 'N ging']);
    expect(domain.defaultContext()).toEqual({ host: 'web1', gender: 'male' });
  });

  it('follows the rules of each language', () => {
    const textWith = (gender) =>
      domainWith({ lexicon: lexicon(), contextRules: { gender } })
        .__x('{name<gender} left', { name: 'N', _context: { gender: 'f' } })
        .toString('de-AT');
    expect([
      textWith({ default: { f: 'x' }, 'nl,de': { f: 'female' } }),
      textWith({ default: { f: 'female' }, de: 'IGNORE' }),
    ]).toEqual(['Frau N ging', 'N ging']);
  });
});

describe('a message', () => {
  it('reads the same after JSON when it names a getter, and survives one that throws', () => {
    const values = {
      url: new URL('http://example.org/a'),
      get broken() {
        throw new Error('no');
      },
    };
    const item = new MessageStore({ private: true }).store(
      domainWith({}).__x('on {url.host}', { url: values.url }),
    );
    expect(translateItem(JSON.parse(JSON.stringify(item)), 'de')).toBe('on example.org');
    expect(domainWith({}).__x('a', values).data.broken).toBe('[Threw: no]');
  });

  it('is stored once, queried in its native text, and shown in any language after a journal', async () => {
    const { __x, __nx, name } = domainWith({ lexicon: lexicon() });
    const message = __nx('a key at {at}: {why}', '{_count} keys at {at}: {why}', 2, {
      at: new Date(0),
      why: __x('lost'),
    });
    const store = new MessageStore({ private: true });
    const path = join(folder(), 'log');
    const journal = openJournal(store, path);
    for (const input of [message, { message, level: 'error', data: { more: 1 } }, 'plain'])
      store.store(input);
    journal.close();
    expect(store.retrieve({ tag: name, message: /^2 keys .*: lost$/ })).toMatchObject([
      { level: 'error', data: { more: 1 } },
      { level: 'log' },
    ]);

    const items = [];
    for await (const item of readJournal(path)) items.push(item);
    const expected = '2 Schlüssel um 1970-01-01T00:00:00.000Z: verloren';
    expect(items.map((item) => translateItem(item, 'de'))).toEqual([expected, expected, 'plain']);
    expect([withLocale('de', () => `${message}`), Message.from(items[0]).count]).toEqual([expected, 2]);
  });
});
