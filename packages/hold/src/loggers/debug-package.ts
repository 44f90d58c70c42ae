import { isError, nodeModule } from '@log-message/base/internal';
import { explain, isExplaining } from '../patching/findings.js';
import type { Loaded, Patch } from '../patching/on-load.js';
import { wildcardPattern } from '../patching/wildcards.js';
import { attempt, DEBUG, type Holder } from './holder.js';
import { maskArguments, maskText } from './masking.js';

interface Debugger {
  (...args: unknown[]): void;
  readonly namespace: string;
  readonly enabled: boolean;
  extend?(...args: unknown[]): Debugger;
}

interface Factory {
  (namespace: string): Debugger;
  readonly formatters: Readonly<Record<string, (this: Debugger, value: unknown) => string>>;
  debug?: Factory;
  default?: Factory;
}

/** Holds the lines of these namespaces that the debug package would not print. Its own settings are left alone. */
export function catchDebug(
  holder: Holder,
  namespaces: string | undefined,
): { patches: Patch[]; hasMatched(): boolean } {
  const isHeld = matcher(namespaces ?? '');
  const proxies = new WeakSet<Factory>();
  let matched = false;

  function hold(factory: Factory, debug: Debugger, args: unknown[]): void {
    // Loggers use the package too, and what they say of writing our lines is no part of a story.
    if (holder.isSending) return;
    attempt(() => {
      const text = textOf(factory, debug, maskArguments(args, holder.masks, holder.room));
      const message = maskText(text, holder.masks);
      holder.hold({ level: 'debug', rank: DEBUG, message, tag: debug.namespace, fields: tagAlone });
    });
  }

  function watched(factory: Factory, debug: Debugger): Debugger {
    const { extend } = debug;
    if (extend) {
      debug.extend = function (...args) {
        return watched(factory, extend.apply(this, args));
      };
    }
    const namespace = String(debug.namespace);
    const holds = isHeld(namespace);
    explain('saw the debug namespace {namespace}, which LOG_HOLD_DEBUG {verdict}', {
      namespace,
      verdict: holds ? 'holds' : 'does not hold',
    });
    if (!holds) return debug;
    matched = true;
    return new Proxy(debug, {
      apply: (_, self, args: unknown[]) =>
        debug.enabled ? debug.apply(self, args) : hold(factory, debug, args),
      // Libraries ask before they build a costly line.
      get: (_, key) => key === 'enabled' || (Reflect.get(debug, key) as unknown),
    });
  }

  function apply(module: Loaded<Factory>): void {
    const factory = module.exports;
    if (typeof factory !== 'function' || proxies.has(factory)) return;
    module.exports = new Proxy(factory, {
      apply: (_, self, args) => watched(factory, Reflect.apply(factory, self, args) as Debugger),
    });
    proxies.add(module.exports);
    for (const name of ['debug', 'default'] as const)
      if (factory[name] === factory) factory[name] = module.exports;
  }

  // The index passes on what the other file exports, and in a copy that was loaded before us it has done so already.
  const files = namespaces || isExplaining() ? ['src/node.js', 'src/index.js'] : [];
  return {
    patches: files.map((file) => ({ package: 'debug', file, loadedToo: true, apply })),
    hasMatched: () => matched,
  };
}

function tagAlone(this: { readonly tag?: string }): { tag?: string } {
  return { tag: this.tag };
}

/** As in `DEBUG`: commas or spaces between names, `*` for any text, and `-` to leave one out. */
function matcher(namespaces: string): (namespace: string) => boolean {
  const names = namespaces.split(/[\s,]+/).filter(Boolean);
  const taken = names.filter((name) => name[0] !== '-').map(wildcardPattern);
  const left = names.filter((name) => name[0] === '-').map((name) => wildcardPattern(name.slice(1)));
  return (namespace) =>
    taken.some((each) => each.test(namespace)) && !left.some((each) => each.test(namespace));
}

/** The line without its prefix and colours. The package's formatters, such as `%O`, go before the console's. */
function textOf({ formatters }: Factory, debug: Debugger, [first, ...rest]: unknown[]): string {
  const { format, stripVTControlCharacters } = nodeModule('node:util')!;
  const given = isError(first) ? (first.stack ?? first.message) : first;
  const [template, values] = typeof given === 'string' ? [given, rest] : ['%O', [given, ...rest]];
  let index = 0;
  const left = template.replace(/%([a-zA-Z%])/g, (placeholder, letter: string) => {
    if (letter === '%') return placeholder;
    const formatter = formatters[letter];
    if (formatter) values[index] = stripVTControlCharacters(String(formatter.call(debug, values[index])));
    index++;
    return formatter ? '%s' : placeholder;
  });
  // knex passes the id of a transaction even when there is none.
  while (values.length > index && values.at(-1) === undefined) values.pop();
  return values.length > 0 ? format(left, ...values) : left.replaceAll('%%', '%');
}
