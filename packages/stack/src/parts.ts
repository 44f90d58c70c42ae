import { LogMessageError } from '@log-message/base/internal';
import type { LogStack } from './log-stack.js';
import type { Recorder } from './messages/recorder.js';
import type { Releaser } from './release/releaser.js';
import type { ScopeTree } from './scopes/scope-tree.js';
import type { Sender } from './messages/sender.js';
import type { StackSettings } from './settings.js';

/** What a `LogStack` is made of, for the adapters that are built on it. */
export interface Parts {
  readonly settings: StackSettings;
  readonly scopes: ScopeTree;
  readonly sender: Sender;
  readonly releaser: Releaser;
  readonly recorder: Recorder;
}

/** Registered, so that an adapter from another copy of the package finds them too. */
export const PARTS = Symbol.for('log-message.parts');

export function partsOf(log: LogStack, adapter: string): Parts {
  const parts = (log as { [PARTS]?: Parts } | undefined)?.[PARTS];
  if (parts) return parts;
  throw new LogMessageError('ERR_LOG_OPTION', '{adapter} needs a LogStack', { adapter });
}
