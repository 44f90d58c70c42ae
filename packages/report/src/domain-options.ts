import {
  ANY,
  checkOption,
  checkOptions,
  decodeText,
  describeValue,
  foldKey,
  FUNCTION,
  LogMessageError,
  NAME,
  processState,
  TEXT,
  type OptionKind,
} from '@log-message/base/internal';
import type { Translator } from '@log-message/i18n';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { checkRules, type ContextRules } from './context/context-rules.js';

/** Gives a translation for one locale, or undefined. */
export type TranslateFunction = (
  msgid: string,
  options: { domain: string; locale: string; msgctxt?: string; count?: number },
) => string | undefined;

/** Fills a translated text with a message's values. */
export type Formatter = (text: string, values: Readonly<Record<string, unknown>>, locale: string) => string;

export interface DomainOptions {
  /** The folder or folders with the catalogs. Default: where `bindtextdomain` says. */
  lexicon?: string | URL | readonly (string | URL)[];
  /** A JSON or JavaScript file with more of these options. Those given beside it win. */
  config?: string;
  /** Finds translations in place of `lexicon`. */
  translator?: Translator | TranslateFunction;
  formatter?: Formatter;
  /** The language of the ids. Default `en_US`. */
  nativeLanguage?: string;
  contextRules?: ContextRules;
}

const KINDS = { lexicon: ANY, translator: ANY, formatter: ANY, nativeLanguage: ANY, contextRules: ANY };
const TRANSLATOR: OptionKind = {
  expected: 'Translator | function',
  accepts: (value) => typeof value === 'function' || typeof (value as Translator | null)?.find === 'function',
};

let configured: Map<string, DomainOptions> | undefined;

export function configuredDomains(): Map<string, DomainOptions> {
  return (configured ??= processState('domainOptions', () => new Map<string, DomainOptions>()));
}

export function optionsOf(domain: string): DomainOptions {
  return configuredDomains().get(domain) ?? {};
}

export function nativeLanguageOf(domain: string): string {
  return optionsOf(domain).nativeLanguage ?? 'en_US';
}

/** The options, checked, and laid over their config file. */
export function readDomainOptions(given: DomainOptions): DomainOptions {
  checkOptions(given, { config: NAME, ...KINDS });
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return checked({
    ...(given.config === undefined ? {} : readFile(given.config)),
    ...Object.fromEntries(defined),
  });
}

function checked(options: DomainOptions): DomainOptions {
  const { translator, formatter, nativeLanguage, contextRules } = options;
  if (translator !== undefined) checkOption('translator', translator, TRANSLATOR);
  if (formatter !== undefined) checkOption('formatter', formatter, FUNCTION);
  if (nativeLanguage !== undefined) checkOption('nativeLanguage', nativeLanguage, TEXT);
  if (contextRules !== undefined) checkRules(contextRules);
  return options;
}

function readFile(file: string): DomainOptions {
  const path = resolve(file);
  try {
    const loaded = /\.json$/i.test(path)
      ? JSON.parse(decodeText(readFileSync(path)))
      : createRequire(path)(path);
    // Log::Report's own files say `context_rules`.
    const named = Object.entries(loaded.default ?? loaded).map(([key, value]) => [
      Object.keys(KINDS).find((known) => foldKey(known) === foldKey(key)) ?? key,
      value,
    ]);
    const options = Object.fromEntries(named) as DomainOptions;
    checkOptions(options, KINDS);
    if (options.lexicon !== undefined)
      options.lexicon = [options.lexicon]
        .flat()
        .map((dir) => (typeof dir === 'string' ? resolve(dirname(path), dir) : dir));
    return checked(options);
  } catch (cause) {
    throw new LogMessageError(
      'ERR_LOG_CONFIG_FILE',
      '{file}: {cause}',
      { file, cause: describeValue(cause).split('\n')[0] },
      { cause },
    );
  }
}
