import { checkOptions, decodeText, foldKey } from '@log-message/core/internal';
import type { Translator } from '@log-message/i18n';
import { LogMessageError } from '@log-message/item';
import { describeValue, optionError } from '@log-message/item/internal';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { checkRules, type ContextRules } from './context-rules.js';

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

const KEYS = ['lexicon', 'translator', 'formatter', 'nativeLanguage', 'contextRules'];

/** The options, checked, and laid over their config file. */
export function readDomainOptions(given: DomainOptions): DomainOptions {
  checkOptions(given, ['config', ...KEYS]);
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return checked({
    ...(given.config === undefined ? {} : readFile(given.config)),
    ...Object.fromEntries(defined),
  });
}

function checked(options: DomainOptions): DomainOptions {
  const { translator, formatter, nativeLanguage, contextRules } = options;
  const expect = (key: string, expected: string, isRight: boolean): void => {
    if (!isRight) throw optionError(key, expected);
  };
  expect(
    'translator',
    'Translator | function',
    translator === undefined || typeof translator === 'function' || typeof translator?.find === 'function',
  );
  expect('formatter', 'function', formatter === undefined || typeof formatter === 'function');
  expect('nativeLanguage', 'string', nativeLanguage === undefined || typeof nativeLanguage === 'string');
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
      KEYS.find((known) => foldKey(known) === foldKey(key)) ?? key,
      value,
    ]);
    const options = Object.fromEntries(named) as DomainOptions;
    checkOptions(options, KEYS);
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
