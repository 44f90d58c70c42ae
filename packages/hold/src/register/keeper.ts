import { atExitOfAll, type Adapter } from '@log-message/stack/internal';
import { toConsole } from '@log-message/targets';
import { MAX_REMEMBERED, type Holder, type Keeper } from '../loggers/holder.js';

const print = (text: string): void => void process.stderr.write(`${text}\n`);

/** Takes the lines of every logger that is caught. In a request that has the program's own scope, they go to that. */
export function keeperFor(adapter: Adapter, masksWritten: boolean): Keeper {
  const made: Holder[] = [];
  const stderr = toConsole({ debug: print, info: print, warn: print, error: print });
  adapter.attach({
    target: (own) => made.find((logger) => logger.isOn())?.target(own) ?? stderr,
    atExit: () => atExitOfAll(made),
  });
  const current = (): Adapter => adapter.successor() ?? adapter;
  return {
    masks: adapter.masks,
    room: adapter.room,
    writtenMasks: masksWritten ? adapter.masks : { redact: adapter.masks.redact },
    inScope: () => adapter.inScope(),
    scopeFields: (level, message) => current().scopeFields(level, message),
    record: (line, way) => current().record(line, way),
    isSending: () => adapter.isSending() || current().isSending(),
    attach(logger) {
      // A program may make a logger for each job, and end its stream.
      if (made.length === MAX_REMEMBERED && !made.at(-1)!.isOn()) made.pop();
      if (made.length < MAX_REMEMBERED) made.push(logger);
      return () => {};
    },
  };
}
