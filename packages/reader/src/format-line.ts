import type { Fields, Item } from '@log-message/item';

export const FORMAT_VERSION = 1;
/** Every line starts with this, which lets a reader find one that follows a torn line. */
export const LINE_START = '{"logmsg":';

export function formatLine(item: Item | Fields): string {
  return `${LINE_START}${FORMAT_VERSION},${JSON.stringify(item).slice(1)}\n`;
}
