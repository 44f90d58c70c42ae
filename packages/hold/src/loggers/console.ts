import { isError, nodeModule } from '@log-message/base/internal';
import { levelRank, type Fields } from '@log-message/item';
import { toConsole, type ConsoleLike } from '@log-message/targets';
import { UNHELD } from '@log-message/targets/internal';
import { fieldsIn, messageIn } from './call-arguments.js';
import { DEBUG, type Call, type Holder, type LoggerKind } from './holder.js';
import { maskArguments, maskPrinted, maskText } from './masking.js';

type Method = ((...args: unknown[]) => void) & { [UNHELD]?: Method };

export const CONSOLE: LoggerKind = {
  name: 'the console',
  is: (logger) => ['debug', 'error', 'groupCollapsed'].every((name) => name in logger),
  hold(holder, output) {
    holdDebug(holder, output, (call) => holder.hold(call));
    for (const name of ['log', 'info', 'warn', 'error']) watch(holder, output, name);
    const target = toConsole(output as ConsoleLike);
    holder.writeThrough({ target: () => target });
  },
};

/** The text is made at the call, so that it shows what was true then. */
export function holdDebug(holder: Holder, output: object, hold: (call: Call) => void): void {
  const { format } = nodeModule('node:util')!;
  holder.replace<Method>(output, 'debug', (original) => {
    const print = original[UNHELD] ?? original;
    const debug: Method = (...args) => {
      if (!holder.active) return original.apply(output, args);
      const message = format(...maskArguments(args, holder.masks, holder.room));
      const write = (): void => print.call(output, maskText(message, holder.masks));
      hold({ level: 'debug', rank: DEBUG, message, write, fields: () => ({}) });
    };
    return Object.assign(debug, { [UNHELD]: print });
  });
}

function watch(holder: Holder, output: object, name: string): void {
  const level = name === 'log' ? 'info' : name;
  const rank = levelRank(level);
  holder.replace<Method>(output, name, (original) => (...args) => {
    if (!holder.active || holder.isSending) return original.apply(output, args);
    const fields = (): Fields => fieldsIn(args);
    holder.announce({ level, rank, message: messageIn(args), fields, err: args.find(isError) });
    original.apply(output, maskPrinted(args, holder.writtenMasks));
  });
}
