import { PoError } from '@log-message/po';

export type SqlValue = string | number | bigint | Uint8Array | null;
export type Row = Record<string, SqlValue>;

/** A list for `?`, or an object for `:name`, `@name` and `$name`, with or without that sign. */
export type SqlParameters = readonly (SqlValue | boolean)[] | Readonly<Record<string, SqlValue | boolean>>;

/** The values for a statement's parameters, in SQLite's order. `names` is undefined at each `?`. */
export function bindValues(
  names: readonly (string | undefined)[],
  given: SqlParameters = [],
): (SqlValue | boolean)[] {
  const isList = Array.isArray(given);
  if (typeof given !== 'object' || given === null || (isList && given.length !== names.length)) {
    throw new PoError(
      'ERR_PO_SQL_PARAMETER',
      'The statement needs a list or an object of {count} parameters',
      { count: names.length },
    );
  }
  return names.map((name, index) => {
    const key = isList
      ? index
      : [name, name?.slice(1)].find((each) => each !== undefined && Object.hasOwn(given, each));
    const value =
      key === undefined ? undefined : (given as Record<string, SqlValue | boolean | undefined>)[key];
    const parameter = name ?? index + 1;
    if (value === undefined)
      throw new PoError('ERR_PO_SQL_PARAMETER', 'The parameter {parameter} has no value', { parameter });
    if (typeof value === 'string' && (value.includes('\0') || !value.isWellFormed())) {
      throw new PoError(
        'ERR_PO_SQL_PARAMETER',
        'The parameter {parameter} has a NUL or half a character, which SQLite would damage',
        { parameter },
      );
    }
    if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value)
      throw new PoError(
        'ERR_PO_SQL_PARAMETER',
        'The parameter {parameter} does not fit in a signed 64-bit integer; give it as a string',
        { parameter },
      );
    return value;
  });
}
