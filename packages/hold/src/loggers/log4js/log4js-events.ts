import type { Fields } from '@log-message/item';
import { isSummary } from '@log-message/item/internal';
import type { Require } from '../../patching/on-load.js';
import { whileSwapped } from '../../patching/swap.js';
import { onOneLine } from './one-line.js';

export interface Level {
  readonly level: number;
  readonly levelStr: string;
  readonly constructor: { getLevel(level: unknown): Level | undefined };
}

export interface LoggingEvent {
  level: Level;
  data: unknown[];
  context: Fields;
  error?: unknown;
  serialise(): string;
}

type Token = (event: LoggingEvent) => unknown;

interface Config {
  readonly appenders?: Record<string, { layout?: { tokens?: Fields } } | undefined>;
}

/** In the context of an event that a cluster's worker sends: the level that the primary's filters are to see. */
const PASSES_AS = 'log-message.passesAs';

const watched = new WeakSet<object>();
/** The functions behind `%x` in the layouts that were configured since we came. */
let tokens: Token[] = [];
const tokensAtCall = new WeakMap<LoggingEvent, Map<Token, unknown>>();

/** Prepares a copy of log4js for events that are written later than they were made, or in another process. */
export function watchEvents(load: Require): void {
  const events = load('./LoggingEvent') as { deserialise(text: string): LoggingEvent };
  if (watched.has(events)) return;
  watched.add(events);
  const { deserialise } = events;
  events.deserialise = (text) => {
    const event = deserialise.call(events, text);
    const fields = event.data?.at(-1) as Fields | undefined;
    if (isSummary(fields) || (fields?.io && fields.time)) onOneLine(fields);
    const level = event.context?.[PASSES_AS];
    if (typeof level !== 'number') return event;
    delete event.context[PASSES_AS];
    const copy = Object.create(Object.getPrototypeOf(event.level) as object) as Level;
    event.level = Object.assign(copy, event.level, { level });
    return event;
  };
  const configuration = load('./configuration') as { addListener(listener: typeof watchTokens): void };
  configuration.addListener(watchTokens);
}

/** log4js gives its listeners its own copy of the configuration. */
function watchTokens({ appenders = {} }: Config): void {
  tokens = [];
  for (const given of Object.values(appenders).map((appender) => appender?.layout?.tokens ?? {})) {
    for (const [name, token] of Object.entries(given) as [string, Token][]) {
      if (typeof token !== 'function') continue;
      tokens.push(token);
      given[name] = (event: LoggingEvent) =>
        tokensAtCall.get(event)?.has(token) ? tokensAtCall.get(event)!.get(token) : token(event);
    }
  }
}

/** A layout would read its tokens only when the line is written. */
export function readTokens(event: LoggingEvent): void {
  if (tokens.length > 0) tokensAtCall.set(event, new Map(tokens.map((token) => [token, token(event)])));
}

/** A `logLevelFilter` at info, or at the logger's own level, asks that level whether an event may pass. */
export function sendPastFilters(own: Level, event: LoggingEvent, send: (event: LoggingEvent) => void): void {
  const info = own.constructor.getLevel('info')!;
  const { serialise } = event;
  const passesAs = { [PASSES_AS]: Math.max(info.level, event.level.level) };
  const value = (): string =>
    whileSwapped(event, { context: { ...event.context, ...passesAs } }, () => serialise.call(event));
  // A worker's appenders are in the primary, which makes a new event of this text.
  if (process.connected) Object.defineProperty(event, 'serialise', { value, configurable: true });
  const yes = { isLessThanOrEqualTo: () => true };
  whileSwapped(info, yes, () => whileSwapped(own, yes, () => send(event)));
}
