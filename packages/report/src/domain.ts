import { LogMessageError, processState } from '@log-message/base/internal';
import { Translator } from '@log-message/i18n';
import { captureFrames, formatLocation, type Caller } from '@log-message/item/internal';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Context, ContextRules } from './context/context-rules.js';
import { checkedContext } from './context/context-text.js';
import {
  configuredDomains,
  nativeLanguageOf,
  optionsOf,
  readDomainOptions,
  type DomainOptions,
  type TranslateFunction,
} from './domain-options.js';
import type { Values } from './message-source.js';
import { Message } from './message.js';

/** The messages of one program or library, and where their translations are. */
export class Domain {
  readonly name: string;
  #configuredAt: string | undefined;
  #context: Context | undefined;
  #scoped: AsyncLocalStorage<{ context: Context | undefined }> | undefined;

  /** @internal */
  constructor(name: string) {
    this.name = name;
  }

  get nativeLanguage(): string {
    return nativeLanguageOf(this.name);
  }

  /** Whether it has been given its options. */
  get configured(): boolean {
    return this.#configuredAt !== undefined;
  }

  get contextRules(): ContextRules | undefined {
    return optionsOf(this.name).contextRules;
  }

  /** The one that was given, or made for `lexicon`. Undefined where `bindtextdomain` decides. */
  get translator(): Translator | TranslateFunction | undefined {
    return optionsOf(this.name).translator;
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

  /** Replaces the context: the process's, or inside `withContext` that call's. A domain with no rules ignores it. Returns its undo. */
  setContext(context: Context | string | readonly unknown[], ...pairs: unknown[]): () => void {
    const checked = checkedContext(context, ...pairs);
    if (!this.contextRules) return () => {};
    const scope = this.#scoped?.getStore();
    const put = (value: Context | undefined): void =>
      void (scope ? (scope.context = value) : (this.#context = value));
    const before = this.defaultContext();
    put({ ...checked });
    return () => put(before);
  }

  /** Adds to the context. Returns its undo. */
  updateContext(context: Context | string | readonly unknown[], ...pairs: unknown[]): () => void {
    return this.setContext({ ...this.defaultContext(), ...checkedContext(context, ...pairs) });
  }

  /** Adds to the context for `fn` and what it awaits, such as one request. */
  withContext<Result>(context: Context | string | readonly unknown[], fn: () => Result): Result {
    const checked = checkedContext(context);
    if (!this.contextRules) return fn();
    return (this.#scoped ??= new AsyncLocalStorage()).run(
      { context: { ...this.defaultContext(), ...checked } },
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
    configuredDomains().set(this.name, {
      ...options,
      translator:
        options.translator ??
        (options.lexicon === undefined ? undefined : new Translator({ path: options.lexicon })),
    });
    this.#configuredAt = captureFrames(1, caller).map(formatLocation)[0] ?? '?';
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
