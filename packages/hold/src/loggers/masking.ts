import { isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { cutToSize, isObject, keep } from '@log-message/item/internal';
import type { Masks } from '@log-message/stack/internal';

/** Undefined if they mask nothing. */
export function ifAny(masks: Masks): Masks | undefined {
  return masks.redact || masks.secrets ? masks : undefined;
}

/** A copy. Instances with no secret stay as they are. */
export function maskFields(fields: Readonly<Fields>, masks: Masks): Fields {
  return keep(fields, undefined, masks).data!;
}

export function maskText(text: string, masks: Masks | undefined): string {
  return masks?.secrets?.mask(text) ?? text;
}

/** Paths apply to an object among a call's arguments as they do to fields, and to an error as to `err` too. */
export function maskArgument(value: unknown, masks: Masks | undefined): unknown {
  if (!masks || !isObject(value)) return value;
  const { args } = maskFields(
    { args: [isError(value) ? keep(undefined, value, masks).error : value] },
    masks,
  );
  return Array.isArray(args) ? args[0] : args;
}

/** For arguments that become text, in which the names of their fields can no longer be seen. With `room`, they are cut too. */
export function maskArguments(args: readonly unknown[], masks: Masks | undefined, room?: number): unknown[] {
  return (room === undefined ? args : cutArguments(args, room)).map((each) => maskArgument(each, masks));
}

export function cutArguments(args: readonly unknown[], room: number): unknown[] {
  return args.map((each) => cutToSize(each, room));
}

/** A field that is named `toJSON` does not stand for the others. */
export function cutFields(fields: Fields, room: number): Fields {
  const { toJSON, ...others } = fields;
  return cutToSize(typeof toJSON === 'function' ? others : fields, room);
}
