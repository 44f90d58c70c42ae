import { ANY, checkOption, checkOptions, describeValue, LIMIT, warn } from '@log-message/base/internal';
import type { MessageStore } from '@log-message/core';
import { formatLine } from '@log-message/reader/internal';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AppendFile } from './append-file.js';

export interface JournalOptions {
  /** Gathers lines for up to 100 ms or 64 KiB, and at exit. Default false: each is written before `store` returns. */
  batch?: boolean;
  /** Permissions of a new file. Default `0o600`. */
  mode?: number;
}

export interface Journal {
  /** How many items could not be written. */
  readonly dropped: number;
  /** Writes what a batch has gathered. */
  flush(): void;
  /** Opens the path afresh, after the file was moved away. If that fails, warns and keeps the old file. */
  reopen(): void;
  close(): void;
}

const BATCH_MS = 100;
const BATCH_LENGTH = 64 * 1024;

/** Appends each item that the store's stack gets from now on to a file, as a line of JSON. */
export function openJournal(
  store: Pick<MessageStore, 'subscribe'>,
  path: string | URL,
  options: JournalOptions = {},
): Journal {
  checkOptions(options, { batch: ANY, mode: ANY });
  const mode = checkOption('mode', options.mode ?? 0o600, LIMIT);
  const fullPath = typeof path === 'string' ? resolve(path) : fileURLToPath(path);
  let file: AppendFile | undefined = new AppendFile(fullPath, mode);
  let batching = Boolean(options.batch);
  let gathered = '';
  let timer: NodeJS.Timeout | undefined;
  let dropped = 0;
  let failing = false;

  const complain = (error: unknown): void =>
    warn('LOG_JOURNAL_FAILED', 'Cannot write to the journal {path}: {cause}', {
      path,
      cause: describeValue(error),
    });

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (gathered === '') return;
    const failure = file?.append(gathered);
    gathered = '';
    dropped += failure?.lost ?? 0;
    // One warning for each spell of failures: a full disk fails every write.
    if (failure && !failing) complain(failure.error);
    failing = failure !== undefined;
  }

  function onExit(): void {
    // Later exit listeners may still store.
    batching = false;
    flush();
  }

  const unsubscribe = store.subscribe((item) => {
    gathered += formatLine(item);
    if (!batching || gathered.length >= BATCH_LENGTH) flush();
    else timer ??= setTimeout(flush, BATCH_MS).unref();
  });
  if (batching) process.on('exit', onExit);

  return {
    get dropped() {
      return dropped;
    },
    flush,
    reopen() {
      flush();
      const old = file;
      try {
        file &&= new AppendFile(fullPath, mode);
        old?.close();
      } catch (error) {
        complain(error);
      }
    },
    close() {
      unsubscribe();
      process.off('exit', onExit);
      flush();
      file?.close();
      file = undefined;
    },
  };
}
