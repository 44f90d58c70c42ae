import type { Fields } from '@log-message/item';

/** What a caller needs of lines below the error level. Such an item may then have no other fields, and no error. */
export interface Skim {
  readonly paths: readonly string[];
  /** Whether a line with these fields must be read whole after all. */
  unless?(fields: Fields): boolean;
}

/** False if one of the paths may be filled from other keys. */
export function canSkim({ paths }: Skim): boolean {
  return !paths.some((path) => /^(?:_|(?:err|error|time|location|tag|message)(?:\.|$))/.test(path));
}
