import { describeValue, nodeModule, phrase, warn } from '@log-message/base/internal';
import type { LogStack } from '@log-message/stack';

type ShareFailures = (log: LogStack, url: string) => Promise<unknown>;

/** By name, and from the one package that git gives. */
const NAMES = ['@log-message/redis', 'log-message/redis'];

/** `hold` does not depend on `redis`, so it looks beside the program, in the working folder and beside itself. */
export function shareOnRedis(log: LogStack, url: string): void {
  const share = async (): Promise<unknown> => findShareFailures()(log, url);
  share().catch((error: unknown) =>
    warn('LOG_BAD_SETTING', '{name} is ignored: {cause}', {
      name: 'LOG_HOLD_REDIS',
      cause: describeValue(error),
    }),
  );
}

function findShareFailures(): ShareFailures {
  const { createRequire } = nodeModule('node:module')!;
  const places = [process.argv[1], `${process.cwd()}/`, import.meta.url].filter((place) =>
    /^(?:file:|\/|\w:)/.test(place ?? ''),
  );
  for (const require of places.map((place) => createRequire(place!))) {
    for (const name of NAMES) {
      try {
        require.resolve(name);
      } catch {
        continue;
      }
      return (require(name) as { shareFailures: ShareFailures }).shareFailures;
    }
  }
  throw new Error(phrase('it needs the package @log-message/redis; install that beside the program'));
}
