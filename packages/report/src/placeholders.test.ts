import { Catalog } from '@log-message/po';
import { describe, expect, it } from 'vitest';
import { folder, thrownBy } from '../../../testing/sandbox.js';
import { textdomain, translateItem } from './index.js';

const moment = new Date(2024, 2, 5, 14, 30);

function catalog(...entries) {
  const made = Catalog.create({ language: 'de' });
  for (const [msgid, msgstr, msgctxt] of entries) made.add({ msgid, msgstr, msgctxt });
  return made.toBytes();
}

describe('a placeholder', () => {
  it.each([
    ['{v BYTES}', 1536, '1.5 kB'],
    ['{v BYTES}', 12n, ' 12  B'],
    ['{v BYTES}', 'big', 'big'],
    ['{v BYTES}', undefined, '{v BYTES}'],
    ['{v BYTES //unknown}', null, 'unknown'],
    ['{v//here}', 0, '0'],
    ['{v//"<no folder>"}', undefined, '<no folder>'],
    ['{v YEAR} {v DATE} {v TIME}', moment, '2024 2024-03-05 14:30:00'],
    ['{v DT}', moment.getTime(), '2024-03-05 14:30:00'],
    ['{v DT(ASC)}', moment.getTime() / 1000, 'Tue Mar  5 14:30:00 2024'],
    ['{v DATE}', 'room 5', 'room 5'],
    ['{v DT(NO)} {v or so} {vBYTES}', 1, '{v DT(NO)} {v or so} {vBYTES}'],
    ['{v%.1f}', [1, 2], '1.0, 2.0'],
    ['{v BYTES}', new Set([1024, 2048]), '1.0 kB, 2.0 kB'],
    ['{v%6s}', ['a', 'b'], '  a, b'],
    ['{v<gender%03d<style}', 7, '007'],
    ['{v<gender BYTES<style} {v%d<style //none}', 1024, '1.0 kB 1024'],
    ['{v.host<gender //none}', new URL('https://a.example'), 'a.example'],
    ['{v<b && c<d}', 1, '{v<b && c<d}'],
  ])('%s shows %s as %s, also after JSON', (text, v, expected) => {
    const message = textdomain('placeholders').__x(text, { v });
    expect(message.toString()).toBe(expected);
    if (typeof v !== 'bigint' && !(v instanceof Set))
      expect(translateItem(JSON.parse(JSON.stringify(message)))).toBe(expected);
  });
});

describe('a look-up', () => {
  const contextRules = { gender: ['male', 'female'], style: ['formal'] };
  const lookUps = textdomain('look-ups');
  const lexicon = () =>
    folder({
      'de.po': catalog(
        ['Hello', 'Hallo $&'],
        ['Bye', 'trimmed'],
        ['Bye\n', 'exact\n'],
        ['{n%d} left', 'Herr {n%d}', 'gender=male style=formal'],
      ),
      'fr.po': catalog(['Hello\n', 'Salut\n']),
    });

  it('finds the trimmed entry, unless the language has the exact one', () => {
    const { __x } = textdomain('trimming', { lexicon: lexicon() });
    const texts = [' Hello\n', 'Hello\n', 'Bye\n', '\n', ' new '].map((id) => __x(id).toString(['de', 'fr']));
    expect(texts).toEqual([' Hallo $&\n', 'Hallo $&\n', 'exact\n', '\n', ' new ']);
  });

  it('takes its context as text, and tags on both sides of a format', () => {
    const domain = textdomain('tagging', { lexicon: lexicon(), contextRules });
    const left = (more) => domain.__x('{n<gender%d<style} left\n', { n: 2, ...more }).toString('de');
    domain.setContext('gender=female, style=formal');
    expect([left(), left({ _context: 'gender=male' })]).toEqual(['2 left\n', 'Herr 2\n']);
    domain.updateContext('gender = male host=a');
    expect(domain.defaultContext()).toEqual({ gender: 'male', style: 'formal', host: 'a' });
    expect(thrownBy(() => domain.setContext('male')).code).toBe('ERR_LOG_OPTION');
  });

  it('uses what its domain tells of', () => {
    const told = () => [lookUps.configured, lookUps.contextRules, lookUps.translator];
    expect(told()).toEqual([false, undefined, undefined]);
    const translator = () => 'text';
    textdomain('look-ups', { translator, contextRules });
    expect(told()).toEqual([true, contextRules, translator]);
  });
});
