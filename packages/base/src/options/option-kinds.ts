/** The values that an option takes. */
export interface OptionKind {
  /** For the error, spelled as a type. */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/** For an option that its reader checks, or takes as it comes. */
export const ANY: OptionKind = { expected: 'unknown', accepts: () => true };
export const FLAG: OptionKind = { expected: 'true | false', accepts: (value) => typeof value === 'boolean' };
export const TEXT: OptionKind = { expected: 'string', accepts: (value) => typeof value === 'string' };
export const NAME: OptionKind = {
  expected: 'non-empty string',
  accepts: (value) => typeof value === 'string' && value !== '',
};
export const FUNCTION: OptionKind = { expected: 'function', accepts: (value) => typeof value === 'function' };
/** A size or a duration. */
export const LIMIT: OptionKind = {
  expected: 'number >= 0',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

export function countFrom(least: number): OptionKind {
  return {
    expected: `integer >= ${least} | Infinity`,
    accepts: (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= least),
  };
}
