import { isError, nodeModule } from '@log-message/base/internal';
import { levelRank } from '@log-message/item';
import { toConsole, type ConsoleLike } from '@log-message/targets';
import { UNHELD } from '@log-message/targets/internal';
import { fieldsIn, messageIn } from './call-arguments.js';
import { DEBUG, type Call, type Holder, type LoggerKind } from './holder.js';
import { maskArguments, maskText } from './masking.js';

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
  const { format } = nodeModule('node:util')!;
  const level = name === 'log' ? 'info' : name;
  holder.replace<Method>(output, name, (original) => (...args) => {
    if (!holder.active || holder.isSending) return original.apply(output, args);
    holder.announce({
      level,
      rank: levelRank(level),
      message: messageIn(args),
      fields: () => fieldsIn(args),
      err: args.find(isError),
    });
    const masks = holder.writtenMasks;
    const given = maskArguments(args, masks);
    const text = masks?.secrets ? format(...given) : '';
    const masked = maskText(text, masks);
    original.apply(output, masked === text ? given : [masked]);
  });
}
