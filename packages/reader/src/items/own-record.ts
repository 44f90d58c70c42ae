import { LogMessageError } from '@log-message/base/internal';
import type { Fields, ItemInit, ItemJson } from '@log-message/item';
import { FORMAT_VERSION, LINE_START } from '../format-line.js';
import { decodeItem } from '../from-item.js';
import { parseObject } from '../records/parse-object.js';

/** Places to try for a whole line behind a torn one. Data may hold the same text, so there can be several. */
const MAX_TORN_GUESSES = 8;

/** The item in a line of a journal. Undefined for any other object. */
export function ownRecord(object: Fields, where: () => { name: string; line: number }): ItemInit | undefined {
  if (typeof object.logmsg !== 'number') return undefined;
  if (object.logmsg > FORMAT_VERSION) {
    throw new LogMessageError(
      'ERR_LOG_JOURNAL_VERSION',
      '{name}:{line}: format {version} needs a newer log-message',
      {
        ...where(),
        version: object.logmsg,
      },
    );
  }
  try {
    return decodeItem(object as unknown as ItemJson);
  } catch {
    // Edited by hand, perhaps. Read as another logger's line, it loses nothing.
    return undefined;
  }
}

/** Where a whole line starts inside this one: a writer that was running appends straight after a torn line. */
export function startAfterTear(line: string): number | undefined {
  for (let guess = 0, start = 0; guess < MAX_TORN_GUESSES; guess++) {
    start = line.indexOf(LINE_START, start + 1);
    if (start < 0) break;
    if (parseObject(line.slice(start))) return start;
  }
  return undefined;
}
