/** The placeholders of a text, each under a name that is the same wherever it stands. */
export interface Placeholders {
  readonly names: readonly string[];
  /** Those that a translation may leave out, but not bring in. */
  readonly optional?: readonly string[];
  /** The piece of the text that its formatter would refuse. */
  readonly malformed?: string;
  /** The formatter fails unless every argument is used. */
  readonly needsAll?: boolean;
}

/** One way of writing placeholders. */
export type Style = (text: string) => Placeholders;

const SHOWN = 12;

export function malformedAt(text: string, index: number): Placeholders {
  return { names: [], malformed: text.slice(index, index + SHOWN) };
}
