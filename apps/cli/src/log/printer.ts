import type { Zone } from '@log-message/reader/internal';
import { paint, print } from '../terminal.js';
import { formatItem, formatJson, type Style } from './format-item.js';
import type { Line } from './picker.js';
import type { FieldChoice } from './shown-fields.js';

export interface PrintFlags extends FieldChoice {
  count?: boolean;
  trace?: boolean;
  json?: boolean;
  context?: number;
}

const PRINT_LENGTH = 64 * 1024;

export class Printer {
  count = 0;
  readonly #flags: PrintFlags;
  readonly #style: Style;

  constructor(flags: PrintFlags, zone: Zone, showsSource: boolean) {
    this.#flags = flags;
    this.#style = { ...flags, zone, showsSource };
  }

  show(lines: readonly Line[]): void {
    const { count, json } = this.#flags;
    let text = '';
    for (const { item, afterGap } of lines) {
      if (afterGap && this.count > 0 && !json) text += `${paint('dim', '--')}\n`;
      this.count++;
      if (!count) text += (json ? formatJson : formatItem)(item, this.#style);
      if (text.length < PRINT_LENGTH) continue;
      print(text);
      text = '';
    }
    print(text);
  }
}
