import { terminalLine } from '@log-message/base/internal';
import { MessageStore, type Handler } from '@log-message/core';
import { ARGUMENT_PATHS, overConfigured, sharedState } from '@log-message/core/internal';
import { withLocation, withTrace } from '@log-message/handlers/internal';
import { Paths, SecretText, type KeepOptions } from '@log-message/item/internal';
import { isPrinted, outputOption } from './output.js';
import { printItem, write } from './print.js';
import { briefText } from './text/item-text.js';
import { withoutCommands } from './text/terminal.js';

function printIfVerbose(stream: 'msg' | 'debug'): Handler {
  return (item, verbose) => {
    if (verbose ?? outputOption('verbose')) printItem(stream, item);
  };
}

function printAs(format: typeof withTrace): Handler {
  return (item) => {
    if (isPrinted(item.level)) write('error', withoutCommands(format(item, briefText(item))));
  };
}

const handlers: Record<string, Handler> = {
  msg: printIfVerbose('msg'),
  debug: printIfVerbose('debug'),
  error(item, verbose) {
    if (!(verbose ?? true)) return;
    const location = outputOption('stackTraceOnError') ? item.location : undefined;
    printItem('error', item, location && ` at ${terminalLine(location)}`);
  },
  carp: printAs(withLocation),
  cluck: printAs(withTrace),
};

interface Configured {
  readonly layers: unknown;
  readonly store: MessageStore;
  readonly keeping: KeepOptions;
}

let current: Configured | undefined;

/** A script can't remake the store, so it follows `configure`. */
function configured(): Configured {
  const { layers } = sharedState();
  if (current?.layers === layers) return current;
  const options = overConfigured({});
  return (current = {
    layers,
    store: new MessageStore({ private: false, remove: false, handlers }),
    // An object that is logged alone is both the fields and the error, so the paths of either must reach it.
    keeping: {
      redact: Paths.parse(options.redact, [...ARGUMENT_PATHS, 'err']),
      secrets: SecretText.from(options.secrets),
    },
  });
}

/** This package's store on the shared stack. */
export function scriptStore(): MessageStore {
  return configured().store;
}

export function scriptKeeping(): KeepOptions {
  return configured().keeping;
}
