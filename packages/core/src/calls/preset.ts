import { checkOptions, TEXT, type OptionKind } from '@log-message/base/internal';
import type { Fields } from '@log-message/item';
import { copyData, isObject, isPlainRecord, ownFields, readProperty } from '@log-message/item/internal';

/** What a child store fills in. */
export interface Preset {
  readonly tag: string | undefined;
  readonly data: Fields | undefined;
}

const FIELDS: OptionKind = {
  expected: 'an object of fields',
  accepts: (value) => isObject(value) && !Array.isArray(value),
};

/** Checked, and copied so that later changes don't show. */
export function readPreset(given: { tag?: string; data?: object }): Preset {
  checkOptions(given, { tag: TEXT, data: FIELDS });
  return { tag: given.tag, data: given.data && copyData(given.data) };
}

/** A message's own fields laid over the preset ones. Never throws. */
export function withPreset(preset: Fields, own: object | undefined): Fields {
  if (!own) return preset;
  const isPlain = isPlainRecord(own) && readProperty(own, 'toJSON') === undefined;
  return { ...preset, ...(isPlain ? ownFields(own) : copyData(own)) };
}
