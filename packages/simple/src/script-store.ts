import { describeValue, terminalLine, warn } from '@log-message/base/internal';
import { MessageStore, type Handler, type Item } from '@log-message/core';
import { sharedState } from '@log-message/core/internal';
import { withLocation, withTrace } from '@log-message/handlers/internal';
import { fullText } from './full-text.js';
import { outputOption } from './output.js';

function print(stream: 'msg' | 'debug' | 'error', line: string): void {
  try {
    outputOption(stream).write(`${line}\n`);
  } catch (error) {
    warn('LOG_OUTPUT_FAILED', 'Cannot print a message: {cause}', { cause: describeValue(error) });
  }
}

function tagged(item: Item): string {
  return `[${terminalLine(item.tag)}] ${fullText(item)}`;
}

function printIfVerbose(stream: 'msg' | 'debug'): Handler {
  return (item, verbose) => {
    if (verbose ?? outputOption('verbose')) print(stream, tagged(item));
  };
}

const handlers: Record<string, Handler> = {
  msg: printIfVerbose('msg'),
  debug: printIfVerbose('debug'),
  error(item, verbose) {
    if (!(verbose ?? true)) return;
    const location = outputOption('stackTraceOnError') ? item.location : undefined;
    print('error', location ? `${tagged(item)} at ${terminalLine(location)}` : tagged(item));
  },
  carp: (item) => print('error', withLocation(item)),
  cluck: (item) => print('error', withTrace(item)),
};

let current: { store: MessageStore; layers: unknown } | undefined;

/** This package's store on the shared stack. A script can't remake it, so it follows `configure`. */
export function scriptStore(): MessageStore {
  const { layers } = sharedState();
  if (current?.layers !== layers)
    current = { store: new MessageStore({ private: false, remove: false, handlers }), layers };
  return current.store;
}
