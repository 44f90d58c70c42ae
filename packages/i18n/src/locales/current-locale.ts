import { nodeModule } from '@log-message/base/internal';
import { addLayer, sharedState, topOf } from '../state.js';

/** A locale such as `pt-BR` or `pt_BR.UTF-8`, or several, the preferred first. */
export type Locales = string | readonly string[];

/** Locales come from users, so a list is cut to this length. */
const MAX_LIST_LENGTH = 256;

/** The locales as one text, joined by colons as in `LANGUAGE`. Undefined if there are none. */
export function localeList(locales: Locales | undefined): string | undefined {
  const list =
    typeof locales === 'string'
      ? locales
      : Array.isArray(locales)
        ? locales.filter((each) => typeof each === 'string').join(':')
        : '';
  return (
    (list.length > MAX_LIST_LENGTH ? structuredClone(list.slice(0, MAX_LIST_LENGTH)) : list) || undefined
  );
}

/** `preferred` ranks below `withLocale` and above `setLocale`. */
export function currentList(preferred?: string): string {
  const { scoped, locales } = sharedState();
  return scoped?.getStore() || preferred || topOf(locales) || fromEnvironment();
}

function fromEnvironment(): string {
  const env = globalThis.process?.env ?? {};
  return env.LANGUAGE || env.LC_ALL || env.LC_MESSAGES || env.LANG || fromWindows();
}

let windowsLocale: string | undefined;

/** Windows sets none of those variables, and tells `Intl` instead. */
function fromWindows(): string {
  if (globalThis.process?.platform !== 'win32') return '';
  return (windowsLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale);
}

/** The locales in force, the preferred first. */
export function getLocales(): string[] {
  return currentList().split(':').filter(Boolean);
}

/** Sets the locale for the whole process; undefined goes back to the environment's. Returns its undo. */
export function setLocale(locale: Locales | undefined): () => void {
  return addLayer(sharedState().locales, localeList(locale) ?? '');
}

/** Sets the locale for `fn` and what it awaits. Undefined leaves it as it is. */
export function withLocale<Result>(locale: Locales | undefined, fn: () => Result): Result {
  const list = localeList(locale);
  if (list === undefined) return fn();
  return (sharedState().scoped ??= new (nodeModule('node:async_hooks')!.AsyncLocalStorage)()).run(list, fn);
}
