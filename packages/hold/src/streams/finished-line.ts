import { describeValue } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import type { Masks } from '@log-message/stack/internal';
import { pinoSetting } from '@log-message/targets/internal';
import type { Call } from '../loggers/holder.js';
import { maskJsonLine } from '../loggers/json-members.js';
import { maskText } from '../loggers/masking.js';
import type { Pino } from '../loggers/pino/pino-logger.js';

export const NEEDS_METADATA = Symbol.for('pino.metadata');

/** What pino tells a stream of its next line. */
export interface Metadata {
  lastLevel?: number;
  lastMsg?: unknown;
  lastObj?: Fields;
  lastTime?: string;
  lastLogger?: Pino;
}

export type Destination = Metadata & { write(line: string): unknown; [NEEDS_METADATA]?: boolean };

/** A line as pino finished it. The caller's object is kept only for one that `goesOut` at once, as it could keep anything alive. */
export function finishedLine(
  destination: Destination,
  masks: Masks | undefined,
  text: string,
  metadata: Metadata,
  rank: number,
  goesOut: boolean,
): Call {
  const { lastLogger, lastLevel, lastTime, lastMsg } = metadata;
  const object = goesOut ? metadata.lastObj : undefined;
  const messageKey = (): string => (lastLogger && pinoSetting(lastLogger, 'messageKey')) ?? 'msg';
  const masked = (): string => (masks ? maskJsonLine(text, masks) : text);
  const fieldsOf = (line: string): Fields => {
    try {
      const { level, time, pid, hostname, [messageKey()]: message, ...fields } = JSON.parse(line) as Fields;
      return fields;
    } catch {
      // A hook of the user's may have made it into something else.
      return {};
    }
  };
  return {
    level: lastLogger?.levels.labels[lastLevel!] ?? 'info',
    rank,
    message: describeValue(lastMsg ?? metadata.lastObj?.[messageKey()] ?? ''),
    size: text.length,
    err: masks?.redact ? undefined : object?.err,
    fields: () => fieldsOf(masked()),
    write() {
      const line = masked();
      if (destination[NEEDS_METADATA]) {
        const lastObj = (masks ? undefined : object) ?? fieldsOf(line);
        const message = typeof lastMsg === 'string' ? maskText(lastMsg, masks) : lastMsg;
        Object.assign(destination, { lastLevel, lastTime, lastLogger, lastObj, lastMsg: message });
      }
      destination.write(line);
    },
  };
}
