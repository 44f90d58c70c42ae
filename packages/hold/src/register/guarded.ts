import { describeValue, warnOnce } from '@log-message/base/internal';

/** A fault of ours must never stop the program. Gives undefined after one. */
export function guarded<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    const values = { cause: describeValue(error) };
    warnOnce(
      'LOG_REGISTER_FAILED',
      'A part of hold/register failed, and the program runs on without it: {cause}',
      values,
      '',
    );
    return undefined;
  }
}
