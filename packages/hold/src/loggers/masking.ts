import { isError, nodeModule } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutToSize, isObject, keep } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';

/** Undefined if they mask nothing. */
export function ifAny(masks: Masks): Masks | undefined {
  return masks.redact || masks.secrets ? masks : undefined;
}

/** A copy, if there are masks. Instances with no secret stay as they are. */
export function maskFields(fields: Readonly<Fields>, masks: Masks | undefined): Fields {
  return masks ? keep(fields, undefined, masks).data! : fields;
}

export function maskText(text: string, masks: Masks | undefined): string {
  return masks?.secrets?.mask(text) ?? text;
}

/** Paths apply to an object among a call's arguments as they do to fields, and to an error as to `err` too. */
export function maskArgument(value: unknown, masks: Masks | undefined): unknown {
  if (!masks || !isObject(value)) return value;
  const given = isError(value) ? keep(undefined, value, masks).error : value;
  const { args } = maskFields({ args: [given] }, masks);
  return Array.isArray(args) ? args[0] : args;
}

/** For arguments that become text, in which the names of their fields can no longer be seen. With `room`, they are cut too. */
export function maskArguments(args: readonly unknown[], masks: Masks | undefined, room?: number): unknown[] {
  const cut = room === undefined ? args : args.map((each) => cutToSize(each, room));
  return cut.map((each) => maskArgument(each, masks));
}

/** For arguments that are printed as the console does. In `'password:', value` only the whole text shows the secret. */
export function maskPrinted(args: readonly unknown[], masks: Masks | undefined): unknown[] {
  const given = maskArguments(args, masks);
  const text = masks?.secrets ? nodeModule('node:util')!.format(...given) : '';
  const masked = maskText(text, masks);
  return masked === text ? given : [masked];
}

/** A field that is named `toJSON` does not stand for the others. */
export function cutFields(fields: Fields, room: number): Fields {
  const { toJSON, ...others } = fields;
  return cutToSize(typeof toJSON === 'function' ? others : fields, room);
}
