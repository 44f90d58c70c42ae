import { LogMessageError, untrusted } from '@log-message/base/internal';
import { BoundedCache } from '../bounded-cache.js';
import { currentList } from '../locales/current-locale.js';
import { normalize } from '../locales/locale-names.js';
import { parseBrackets, parsePercents, type Call, type Template } from './parse-template.js';
import { textOf } from '../text-of.js';
import { sprintf } from './sprintf.js';

/** `maketext` is `[_1]`, and `gettext` is `%1`. */
export type Style = 'maketext' | 'gettext';

/** Called for `[name,_1,text]` with the arguments and texts that follow its name. */
export type MaketextFunction = { call(...parameters: unknown[]): unknown }['call'];

export interface ExpandOptions {
  /** Default: `gettext` if the text has its placeholders and none in brackets, and otherwise `maketext`. */
  style?: Style;
  /** For numbers. Default: the locale in force. */
  locale?: string;
  /** More functions, or replacements for the built-in ones. */
  functions?: Readonly<Record<string, MaketextFunction>>;
}

const MAX_CACHED_LENGTH = 1000;
const templates = { maketext: new BoundedCache<Template>(2000), gettext: new BoundedCache<Template>(2000) };
const numberFormats = new BoundedCache<Intl.NumberFormat>(100);

/** Fills in a text's placeholders. What is filled in is never expanded again. Throws if the text is malformed. */
export function expandMaketext(
  text: string,
  args: readonly unknown[] = [],
  options: ExpandOptions = {},
): string {
  const style =
    options.style ??
    (/%[1-9*](?!\d)|%[\w#]+\(%/.test(text) && !/[[,]_[-\d*]/.test(text) ? 'gettext' : 'maketext');
  const parse = style === 'gettext' ? parsePercents : parseBrackets;
  const template = text.length > MAX_CACHED_LENGTH ? parse(text) : templates[style].get(text, parse);
  return template.map((part) => (typeof part === 'string' ? part : evaluate(part, args, options))).join('');
}

function evaluate(
  { name: written, parameters }: Call,
  args: readonly unknown[],
  options: ExpandOptions,
): string {
  const values = parameters.flatMap((each): readonly unknown[] => {
    if (typeof each === 'string') return [each];
    return each.argument === '*'
      ? args
      : [each.argument === 0 ? '' : args.at(each.argument - (each.argument > 0 ? 1 : 0))];
  });
  const name = written === '*' ? 'quant' : written === '#' ? 'numf' : written;
  if (options.functions && Object.hasOwn(options.functions, name))
    return textOf(options.functions[name]!(...values));

  const [first, ...rest] = values;
  const forms = rest.map(textOf);
  const count = Number(textOf(first));
  const numerate = (): string => (count === 1 ? forms[0] : (forms[1] ?? (forms[0] && `${forms[0]}s`))) ?? '';
  switch (name) {
    case '':
      return values.map(textOf).join('');
    case 'numf':
      return numf(first, options.locale);
    case 'numerate':
      return numerate();
    case 'quant':
      if (forms.length === 0) return textOf(first);
      return count === 0 && forms.length > 2 ? forms[2]! : `${numf(first, options.locale)} ${numerate()}`;
    case 'tense':
      return textOf(first) + (forms[0] === 'present' ? 'ing' : 'ed');
    case 'sprintf':
      return sprintf(textOf(first), ...rest);
    default:
      throw new LogMessageError('ERR_I18N_TEMPLATE', 'There is no function "{name}"', untrusted({ name }));
  }
}

function numf(value: unknown, locale = currentList().split(':')[0]!): string {
  const number = typeof value === 'bigint' ? value : Number(textOf(value));
  return Number.isNaN(number)
    ? textOf(value)
    : numberFormats.get(normalize(locale) ?? 'en', numberFormat).format(number);
}

function numberFormat(locale: string): Intl.NumberFormat {
  const options = { maximumFractionDigits: 10 };
  try {
    return new Intl.NumberFormat([locale.split('@')[0]!.replaceAll('_', '-'), 'en'], options);
  } catch {
    // `C` and `i-default` are not language tags to Intl.
    return new Intl.NumberFormat('en', options);
  }
}
