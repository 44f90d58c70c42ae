import { describeValue, warnOnce } from '@log-message/base/internal';
import { getLocales, type Locales } from '@log-message/i18n';
import { languageOf, localeList, translatorOf } from '@log-message/i18n/internal';
import { contextFor, stripTags } from './context/context-rules.js';
import { toContext } from './context/context-text.js';
import { nativeLanguageOf, optionsOf, type Formatter } from './domain-options.js';
import { fillPlaceholders } from './placeholders/fill-placeholders.js';
import type { MessageSource, Values } from './message-source.js';

const defaultFormatter: Formatter = (text, values, locale) =>
  fillPlaceholders(text, values, (source, nested) => show(source, nested, locale));

/** A message's text in a locale, by default the one in force. */
export function show(source: MessageSource, values: Values, locale: Locales | undefined): string {
  const locales = localeList(locale)?.split(':') ?? getLocales();
  // A reader who prefers the language of the ids wants them, and not their second choice.
  const native = locales.findIndex(
    (each) => languageOf(each) === languageOf(nativeLanguageOf(source.domain)),
  );
  return render(source, values, native < 0 ? locales : locales.slice(0, native + 1));
}

/** With no locales, the id itself is filled in. */
export function render(source: MessageSource, values: Values, locales: string[] | undefined): string {
  const { msgid, plural, count } = source;
  const { formatter = defaultFormatter } = optionsOf(source.domain);
  const nativeLanguage = nativeLanguageOf(source.domain);
  const own = String(plural === undefined || Number(count) === 1 ? msgid : plural);
  const attempt = (text: () => string | undefined): string | undefined => {
    try {
      return text();
    } catch (error) {
      warnOnce('LOG_TRANSLATION_BROKEN', 'Cannot fill in "{text}": {cause}', {
        text: own,
        cause: describeValue(error),
      });
      return undefined;
    }
  };
  const fill = (text: string | undefined, locale: string): string | undefined => {
    const _context = { ...source.context, ...toContext(values._context) };
    return (
      text && String(formatter(stripTags(text).text, { count, _count: count, ...values, _context }, locale))
    );
  };
  return (
    attempt(() => locales && fill(translate(source, values, locales), locales[0] ?? nativeLanguage)) ??
    attempt(() => fill(own, locales?.[0] ?? nativeLanguage)) ??
    own
  );
}

function translate(
  { domain, msgid, count, context }: MessageSource,
  values: Values,
  locales: string[],
): string | undefined {
  const { translator = translatorOf(domain), contextRules = {} } = optionsOf(domain);
  const { text, tags } = stripTags(msgid);
  const find = (id: string, locale: string[], msgctxt?: string): string | undefined => {
    const options = { domain, msgctxt, count };
    if (typeof translator !== 'function')
      return translator.find(id, { ...options, locale: locale.length > 0 ? locale : 'C' });
    return locale.reduce<string | undefined>(
      (found, each) => found ?? translator(id, { ...options, locale: each }),
      undefined,
    );
  };
  // The empty id is a catalog's header.
  const ids = [...new Set([text, text.trim() || text])];
  if (tags.length === 0 && ids.length === 1) return find(text, locales);
  // Every look-up ends in i-default, which must not come before the reader's next locale.
  const lastResorts = ids.map((id) => find(id, []));
  const padded = (id: string, found: string): string => text.replace(id, () => found);
  for (const locale of locales) {
    const msgctxt = contextFor(contextRules, tags, languageOf(locale), {
      ...context,
      ...toContext(values._context),
    });
    for (const [index, id] of ids.entries()) {
      const found = (msgctxt && find(id, [locale], msgctxt)) ?? find(id, [locale]);
      if (found !== undefined && found !== lastResorts[index]) return padded(id, found);
    }
  }
  const index = lastResorts.findIndex((found) => found !== undefined);
  return index < 0 ? undefined : padded(ids[index]!, lastResorts[index]!);
}
