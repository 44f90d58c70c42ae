/** One call on the way to a message. Lines and columns count from 1. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Undefined at the top level and in a function with no name. */
  readonly function: string | undefined;
}

export function formatLocation(frame: Frame): string {
  return `${frame.file}:${frame.line}:${frame.column}`;
}

/** The frame as V8 prints it, so that editors and error trackers can read it. */
export function formatFrame(frame: Frame): string {
  const location = formatLocation(frame);
  return frame.function ? `    at ${frame.function} (${location})` : `    at ${location}`;
}
