import { isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { isPlainRecord } from '@log-message/item/internal';

// For a logger that takes any arguments, as the console does. Queries and tests see a call through these.

export function messageIn(args: readonly unknown[]): string {
  return typeof args[0] === 'string' ? args[0] : (args.find(isError)?.message ?? '');
}

export function fieldsIn(args: readonly unknown[]): Fields {
  return Object.assign({}, ...args.filter(isPlainRecord)) as Fields;
}
