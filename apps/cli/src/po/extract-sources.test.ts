import { parsePo } from '@log-message/po';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, hasTool, ROOT } from '../../../../testing/sandbox.js';
import { shell } from '../testing/logmsg.js';

const VUE = `<template>
  <!-- TRANSLATORS: a heading -->
  <h1 :title="$gettext('a &amp; b')" alt="$gettext('no')">{{ $pgettext('c', 'head') }}</h1>
  <li v-for="({ a = _('default') }, i) of [_('for')]" @click="a++; say(_('on'))" :[_('arg')]="{ a, b: _('object') }">
    {{
      $ngettext('one', 'many', n as number) }} {{ $gettext(a) }}
  </li>
  <List #row="{ a = t('slot') }" @done="function () { $npgettext('c', 'x', 'xs', 1) }" />
  <p v-pre>{{ _('no') }}</p>
</template>
<script lang="ts">export const a = <string>_('script');</script>
<script setup lang="ts">
const { $gettext: t } = useGettext();
</script>`;

const SVELTE = `<script module lang="ts">export const a: string = _('module');</script>
<script lang="ts">
  import { gettext as t } from './i18n';
</script>
<!-- TRANSLATORS: a heading -->
<h1 title="a {t('title')}" alt="_('no')" onclick={() => say(_('on' as const))}>_('no')</h1>
{#each [_('each')] as a}{@const b = _('const')}{$gettext(a)}{/each}
{#if a}{@html $ngettext('one', 'many', 2)}{:else}{/* TRANSLATORS: inside */ _('else')}{/if}
{#snippet row(a = _('default'))}{/snippet}{@render row(_('render'))}
<style lang="scss">$a: 1; @mixin b { // it's
} p { #{$a}: 1 }</style>`;

/** A folder whose `app` has the real frameworks installed. */
function app(files) {
  const dir = folder(files);
  mkdirSync(join(dir, 'app/node_modules'));
  for (const name of ['vue', 'svelte'])
    symlinkSync(join(ROOT, 'apps/cli/node_modules', name), join(dir, 'app/node_modules', name));
  return dir;
}

// Vitest's NODE_PATH would lend our own Vue and Svelte to every folder.
const extract = (dir, args) => shell(dir, `NODE_PATH= logmsg po extract ${args}`);
const rows = (po) =>
  parsePo(po).entries.map(({ references, msgctxt, msgid, msgidPlural, flags, automatic }) =>
    [references[0].split(':')[1], msgctxt, msgid, msgidPlural, ...flags, ...automatic]
      .filter(Boolean)
      .join('|'),
  );

describe('logmsg po extract', () => {
  it('reads the scripts and template of a Vue component', () => {
    const { stdout, stderr } = extract(app({ 'app/a.vue': VUE }), '.');
    expect(stderr).toBe('logmsg: 1 call had no constant text\n');
    expect(rows(stdout)).toEqual([
      '3|a & b|TRANSLATORS: a heading',
      '3|c|head',
      '4|default',
      '4|for',
      '4|on',
      '4|arg',
      '4|object',
      '6|one|many',
      '8|slot',
      '8|c|x|xs',
      '11|script',
    ]);
  });

  it('reads the scripts and markup of a Svelte component', () => {
    const { stdout, stderr } = extract(app({ 'app/a.svelte': SVELTE }), '.');
    expect(stderr).toBe('logmsg: 1 call had no constant text\n');
    expect(rows(stdout)).toEqual([
      '1|module',
      '6|title|TRANSLATORS: a heading',
      '6|on',
      '7|each',
      '7|const',
      '8|one|many',
      '8|else|TRANSLATORS: inside',
      '9|default',
      '9|render',
    ]);
  });

  it.each([
    ['a.vue', '<template>\n<p></template>'],
    ['b.vue', '<template>\n{{ a b }}</template>'],
    ['a.svelte', '<p>\n{a b}</p>'],
    ['b.svelte', '<script>\nlet = = 1</script>'],
  ])('names the line of a syntax error in %s', (name, text) => {
    expect(extract(app({ [`app/${name}`]: text }), '.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`app/${name}:2:`),
    });
  });

  it('says what it passed over, and writes nothing when it could read nothing', () => {
    const dir = app({
      'app/a.vue': '<template lang="pug">p {{ _("a") }}</template><script>_("b")</script>',
      'app/b.vue': '<template><translate>c</translate></template>',
      ...Object.fromEntries(
        ['a.vue', 'b.vue', 'a.svelte', 'a.astro', 'a.png', 'a.d.ts'].map((name) => [`bare/${name}`, '']),
      ),
    });
    expect(extract(dir, '.').stderr.split('\n')).toEqual([
      'logmsg: passed over .astro: 1 file',
      'logmsg: passed over .svelte (Svelte is not installed): 1 file',
      'logmsg: passed over .vue (Vue 3 is not installed): 2 files',
      'logmsg: passed over <translate> and v-translate in .vue: 1 file',
      'logmsg: passed over pug templates in .vue: 1 file',
      '',
    ]);
    expect(extract(dir, 'bare')).toMatchObject({ status: 2, stdout: '' });
  });

  it('leaves out the calls of other domains', () => {
    const dir = folder({
      'a.js': `_('a'); dgettext('shop', 'b'); dnpgettext('admin', 'x', 'c', 'cs', 1); dgettext(d, 'd');`,
    });
    const [shop, all] = [extract(dir, '. --domain shop'), extract(dir, '.')];
    expect(rows(shop.stdout)).toEqual(['1|a', '1|b', '1|d']);
    expect(shop.stderr).toBe('logmsg: passed over the domain admin: 1 call\n');
    expect(rows(all.stdout)).toEqual(['1|a', '1|b', '1|x|c|cs', '1|d']);
    expect(all.stderr).toContain('mixes the domains admin, shop');
  });

  it('knows __x under the name _, and sees no printf in its braces', () => {
    const dir = folder({ 'a.js': `import { __x as _ } from 'a'; _('{a<gender} {n%d}');` });
    expect(rows(extract(dir, '.').stdout)).toEqual(['1|{a} {n%d}']);
  });

  it.skipIf(!hasTool('xgettext'))('finds and flags what xgettext does', () => {
    const parts = ['%', '%', '%1$', '%1$', '%2$', '%0$', '%s', '%1$s', '%1$d', ...'sdcjfxXboie 05.-+I#*$'];
    let seed = 1;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const text = () => Array.from({ length: 1 + random(5) }, () => parts[random(parts.length)]).join('');
    const source = [
      `_('a'); gettext('b'); dgettext('d', 'c'); dcgettext('d', 'e', 1); ngettext('f', 'fs', 1);`,
      `dngettext('d', 'g', 'gs', 1); pgettext('%s', 'h'); dpgettext('d', 'x', 'i');`,
      `// xgettext:no-javascript-format\n// TRANSLATORS: a share\n_('50% done');`,
      `/* xgettext: javascript-format */ _('forced');`,
      ...Array.from({ length: 3000 }, (_, n) =>
        n % 3 ? `_('${n} ${text()}');` : `ngettext('${n} ${text()}', '${text()}', 1);`,
      ),
    ];
    const dir = folder({ 'a.js': source.join('\n') });
    const theirs = rows(shell(dir, 'xgettext -cTRANSLATORS -o- a.js').stdout);
    expect(theirs.filter((row) => row.includes('|javascript-format')).length).toBeGreaterThan(300);
    expect(rows(extract(dir, 'a.js').stdout)).toEqual(theirs);
  });
});
