import {
  bindtextdomain,
  gettext,
  ngettext,
  npgettext,
  pgettext,
  textdomain,
  withLocale,
} from '@log-message/i18n';
import { readCatalog } from '@log-message/po';
import { basename, dirname, join } from 'node:path';
import type { Check } from './check.js';
import { djangoCatalogs, DJANGO, gnu } from './gnu.js';

type Question = [msgid: string, msgctxt: string | undefined, plural: string | undefined, count: number];

const COUNTS = [0, 1, 2, 5, 11, 21, 101];
const FALLBACKS = ['de_AT.UTF-8', 'pt_BR@x', 'sr_Latn', 'xx:udm:ru', 'es_VE:fr', 'zz'];

function ask([msgid, msgctxt, plural, count]: Question): string {
  if (plural === undefined) return msgctxt === undefined ? gettext(msgid) : pgettext(msgctxt, msgid);
  return msgctxt === undefined ? ngettext(msgid, plural, count) : npgettext(msgctxt, msgid, plural, count);
}

function command([msgid, msgctxt, plural, count]: Question): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
  const context = msgctxt === undefined ? '' : `-c ${quoted(msgctxt)}`;
  return plural === undefined
    ? `gettext ${context} -- ${quoted(msgid)}`
    : `ngettext ${context} -- ${quoted(msgid)} ${quoted(plural)} ${count}`;
}

/** Every locale of Django's main domain, and some that need fallbacks, each with a share of the ids. */
export const djangoLookups: Check = (_shared, tally) => {
  const folder = join(DJANGO, 'conf/locale');
  const locales = djangoCatalogs()
    .filter((path) => path.startsWith(folder))
    .map((path) => basename(dirname(dirname(path))));
  const { entries } = readCatalog(join(folder, 'en/LC_MESSAGES/django.po'));
  const undos = [bindtextdomain('django', folder), textdomain('django')];

  [...locales, ...FALLBACKS].forEach((locale, turn) => {
    const questions = entries
      .filter((_, index) => (index + turn) % 5 === 0)
      .flatMap(({ msgid, msgctxt, msgidPlural }) =>
        (msgidPlural === undefined ? [1] : COUNTS).map((count): Question => [
          msgid,
          msgctxt,
          msgidPlural,
          count,
        ]),
      );
    const input = questions.map((question) => `${command(question)}; printf '\\0'`).join('\n');
    const theirs = String(
      gnu('sh', [], { input, env: { LANGUAGE: locale, TEXTDOMAIN: 'django', TEXTDOMAINDIR: folder } }).stdout,
    ).split('\0');
    questions.forEach((question, index) =>
      tally.same(
        `${locale}: ${command(question)}`,
        withLocale(locale, () => ask(question)),
        theirs[index],
      ),
    );
  });
  for (const undo of undos) undo();
};
