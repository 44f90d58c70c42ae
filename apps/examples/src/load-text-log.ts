import { decodeText } from '@log-message/base/internal';
import type { MessageStore } from '@log-message/core';
import { readFileSync } from 'node:fs';

const DATED_LINE = /^\d{4}-\d\d-\d\d[ T][\d:.,]+\S*\s+(\S+)\s+(.*)$/;

/** Stores each `date time action rest` line with the action as its tag, and any other line whole. */
export function loadTextLog(store: MessageStore, file: string): void {
  for (const line of decodeText(readFileSync(file)).split(/\r\n|\r|\n/)) {
    const [, tag, message = line] = DATED_LINE.exec(line.trim()) ?? [];
    if (line.trim() !== '') store.store({ tag, message });
  }
}
