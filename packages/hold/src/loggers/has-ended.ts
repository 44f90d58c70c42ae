interface Stream {
  readonly writable?: boolean;
  readonly destroyed?: boolean;
  /** sonic-boom, which is pino's destination, says so in no other way. */
  readonly _ending?: boolean;
}

/** Whether a write to this stream would now be an error, which could end the process. */
export function hasEnded(stream: object): boolean {
  const { writable, destroyed, _ending } = stream as Stream;
  return writable === false || destroyed === true || _ending === true;
}
