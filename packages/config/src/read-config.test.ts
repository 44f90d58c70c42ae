import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, thrownBy } from '../../../testing/sandbox.js';
import { readConfig } from './index.js';

const read = (content, others = {}) =>
  readConfig(join(folder({ 'log.conf': content, ...others }), 'log.conf'));

describe('a config file', () => {
  it('takes keys in any spelling, comments, quotes and every kind of value', () => {
    const text = `# top\nMAX_ITEMS = 1_000 # why\nmax-bytes=Infinity\n tag = "a # b" # c\nLevel = c#d\nchrono = YES\nremove = off\nredact = a.b, c\nredact = 'd'`;
    expect(read(text)).toEqual({
      maxItems: 1000,
      maxBytes: Infinity,
      tag: 'a # b',
      level: 'c#d',
      chrono: true,
      remove: false,
      redact: ['a.b', 'c', 'd'],
    });
  });

  it('may be JSON', () => {
    expect(read('{ "trace_depth": 0, "private": 1, "redact": ["a"] }')).toEqual({
      traceDepth: 0,
      private: true,
      redact: ['a'],
    });
  });

  const text = 'tag = café€\r\nchrono = 1\r\n';
  it.each([
    ['a mark and CRLF', `\ufeff${text}`],
    ['CR', text.replaceAll('\n', '')],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['a stray byte', Buffer.concat([Buffer.from(`${text}# `), Buffer.of(0xe9)])],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  ])('reads the same with %s', (_name, content) => {
    expect(read(content)).toEqual({ tag: 'café€', chrono: true });
  });

  it('includes handlers from modules beside it', () => {
    const { handlers } = read('include = ./a.mjs\ninclude = b.cjs', {
      'a.mjs': 'export default { page: () => 1 }',
      'b.cjs': 'module.exports = { mail: () => 2 }',
    });
    expect([handlers.page(), handlers.mail()]).toEqual([1, 2]);
  });

  it.each([
    ['\nmax_itmes = 1', 'KEY', /log\.conf:2: .*"maxItems"/],
    ['{\n"tag": "a",\n"verbos": true}', 'KEY', /log\.conf:3: .*"verbose"/],
    ['__proto__ = 1', 'KEY', /log\.conf:1: /],
    ['chrono = maybe', 'VALUE', /log\.conf:1: .*"chrono"/],
    ['max_items = 0', 'VALUE', /"maxItems"/],
    ['tag = "open', 'SYNTAX', /log\.conf:1: .*quote/],
    ['tag', 'SYNTAX', /key = value/],
    ['{\n"tag": "a",\n"level": nope\n}', 'SYNTAX', /log\.conf:3: /],
    ['include = ./none.js', 'INCLUDE', /log\.conf:1: .*none\.js/],
  ])('refuses %j', (content, code, message) => {
    expect(thrownBy(() => read(content))).toMatchObject({
      code: `ERR_LOG_CONFIG_${code}`,
      message: expect.stringMatching(message),
    });
  });

  it('must exist, and be of a sane size', () => {
    expect(() => readConfig(join(folder(), 'gone.conf'))).toThrow(/gone\.conf: .*ENOENT/);
    expect(() => read('#'.repeat(2 ** 20 + 1))).toThrow(/1 MiB/);
  });
});
