import { getLocales, Translator, type Locales } from '@log-message/i18n';
import { languageOf, localeList, translatorOf, warnOnce } from '@log-message/i18n/internal';
import { LogMessageError } from '@log-message/item';
import {
  captureFrames,
  describeValue,
  formatLocation,
  processState,
  type Caller,
} from '@log-message/item/internal';
import { AsyncLocalStorage } from 'node:async_hooks';
import { contextFor, stripTags, type Context } from './context-rules.js';
import { readDomainOptions, type DomainOptions } from './domain-options.js';
import { fillPlaceholders } from './fill-placeholders.js';
import { Message, type MessageSource, type Values } from './message.js';

/** The messages of one program or library, and where their translations are. */
export class Domain {
  readonly name: string;
  #options: DomainOptions = {};
  #configuredAt: string | undefined;
  #context: Context | undefined;
  #scoped: AsyncLocalStorage<{ context: Context | undefined }> | undefined;

  /** @internal */
  constructor(name: string) {
    this.name = name;
  }

  get nativeLanguage(): string {
    return this.#options.nativeLanguage ?? 'en_US';
  }

  /** A message, not yet translated. This and `__nx` work when taken off the domain. */
  readonly __x = (msgid: string, values: object = {}): Message =>
    Message.create({ v: 1, domain: this.name, msgid, context: this.defaultContext() }, values as Values);

  /** A message whose form depends on `count`, which it can show as `{_count}` or `{count}`. */
  readonly __nx = (msgid: string, plural: string, count: number, values: object = {}): Message =>
    Message.create(
      { v: 1, domain: this.name, msgid, plural, count, context: this.defaultContext() },
      values as Values,
    );

  /** The context that new messages get. */
  defaultContext(): Context | undefined {
    const scope = this.#scoped?.getStore();
    return scope ? scope.context : this.#context;
  }

  /** Replaces the context: the process's, or inside `withContext` that call's. Returns its undo. */
  setContext(context: Context): () => void {
    this.#needRules();
    const scope = this.#scoped?.getStore();
    const put = (value: Context | undefined): void =>
      void (scope ? (scope.context = value) : (this.#context = value));
    const before = this.defaultContext();
    put({ ...context });
    return () => put(before);
  }

  /** Adds to the context. Returns its undo. */
  updateContext(context: Context): () => void {
    return this.setContext({ ...this.defaultContext(), ...context });
  }

  /** Adds to the context for `fn` and what it awaits, such as one request. */
  withContext<Result>(context: Context, fn: () => Result): Result {
    this.#needRules();
    return (this.#scoped ??= new AsyncLocalStorage()).run(
      { context: { ...this.defaultContext(), ...context } },
      fn,
    );
  }

  /** @internal */
  configure(given: DomainOptions, caller: Caller): void {
    if (this.#configuredAt !== undefined) {
      throw new LogMessageError(
        'ERR_LOG_DOMAIN',
        'The domain "{name}" was already configured at {location}',
        { name: this.name, location: this.#configuredAt },
      );
    }
    const options = readDomainOptions(given);
    this.#options = {
      ...options,
      translator:
        options.translator ??
        (options.lexicon === undefined ? undefined : new Translator({ path: options.lexicon })),
    };
    this.#configuredAt = captureFrames(1, caller).map(formatLocation)[0] ?? '?';
  }

  /** @internal */
  show(source: MessageSource, values: Values, locale: Locales | undefined): string {
    const locales = localeList(locale)?.split(':') ?? getLocales();
    // A reader who prefers the language of the ids wants them, and not their second choice.
    const native = locales.findIndex((each) => languageOf(each) === languageOf(this.nativeLanguage));
    return this.render(source, values, native < 0 ? locales : locales.slice(0, native + 1));
  }

  /** With no locales, the id itself is filled in. @internal */
  render(source: MessageSource, values: Values, locales: string[] | undefined): string {
    const { msgid, plural, count } = source;
    const { formatter = fillPlaceholders } = this.#options;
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
      const _context = { ...source.context, ...values._context };
      return (
        text && String(formatter(stripTags(text).text, { count, _count: count, ...values, _context }, locale))
      );
    };
    return (
      attempt(
        () => locales && fill(this.#translate(source, values, locales), locales[0] ?? this.nativeLanguage),
      ) ??
      attempt(() => fill(own, locales?.[0] ?? this.nativeLanguage)) ??
      own
    );
  }

  #translate(
    { msgid, count, context }: MessageSource,
    values: Values,
    locales: string[],
  ): string | undefined {
    const { translator = translatorOf(this.name), contextRules = {} } = this.#options;
    const { text, tags } = stripTags(msgid);
    const find = (locale: string[], msgctxt: string | undefined): string | undefined => {
      const options = { domain: this.name, msgctxt, count };
      if (typeof translator !== 'function')
        return translator.find(text, { ...options, locale: locale.length > 0 ? locale : 'C' });
      return locale.reduce<string | undefined>(
        (found, each) => found ?? translator(text, { ...options, locale: each }),
        undefined,
      );
    };
    if (tags.length === 0) return find(locales, undefined);
    // Every look-up ends in i-default, which must not come before the reader's next locale.
    const lastResort = find([], undefined);
    for (const locale of locales) {
      const msgctxt = contextFor(contextRules, tags, languageOf(locale), { ...context, ...values._context });
      const found = (msgctxt && find([locale], msgctxt)) ?? find([locale], undefined);
      if (found !== undefined && found !== lastResort) return found;
    }
    return lastResort;
  }

  #needRules(): void {
    if (!this.#options.contextRules)
      throw new LogMessageError('ERR_LOG_DOMAIN', 'The domain "{name}" has no contextRules', {
        name: this.name,
      });
  }
}

/** The one `Domain` of this name. Options configure it, which may happen only once. */
export function textdomain(name: string, options?: DomainOptions): Domain {
  if (typeof name !== 'string' || name === '')
    throw new LogMessageError('ERR_LOG_DOMAIN', 'A domain needs a name');
  const domains = processState('domains', () => new Map<string, Domain>());
  if (!domains.has(name)) domains.set(name, new Domain(name));
  const domain = domains.get(name)!;
  if (options !== undefined) domain.configure(options, textdomain);
  return domain;
}
