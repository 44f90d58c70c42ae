import { isError } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { isObject, keep } from '@log-message/item/internal';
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
export function maskArgument(value: unknown, masks: Masks): unknown {
  if (!isObject(value)) return value;
  const { args } = maskFields(
    { args: [isError(value) ? keep(undefined, value, masks).error : value] },
    masks,
  );
  return Array.isArray(args) ? args[0] : args;
}

/** For a logger that prints its arguments as text, in which `secrets` then finds the rest. */
export function redactArguments(args: unknown[], masks: Masks | undefined): unknown[] {
  const redact = masks?.redact;
  return redact ? args.map((each) => maskArgument(each, { redact })) : args;
}
