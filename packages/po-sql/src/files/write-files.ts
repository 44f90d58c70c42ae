import { PoError } from '@log-message/po';
import { stageFile, withFileErrors, type StagedFile } from '@log-message/po/internal';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { realPathOf, type Snapshot } from './table-file.js';

/** One file's change. With no bytes, it is deleted. */
export interface Write {
  readonly before: Snapshot;
  readonly bytes: Uint8Array | undefined;
}

/** Does all that can fail, for every file, before it replaces the first one. */
export function writeFiles(writes: readonly Write[]): void {
  const staged: StagedFile[] = [];
  const seen = new Set<string>();
  try {
    for (const { before, bytes } of writes) {
      const file = before.path;
      if (seen.has(realPathOf(file)))
        throw new PoError(
          'ERR_PO_SQL_CONFLICT',
          'This file was changed under two table names at once',
          {},
          { file },
        );
      seen.add(realPathOf(file));
      withFileErrors(file, () => {
        if (bytes) mkdirSync(dirname(file), { recursive: true });
        staged.push(bytes ? stageFile(file, bytes) : { commit: () => rmSync(file), discard() {} });
      });
    }
    const edited = writes.find(({ before }) => !before.isCurrent());
    if (edited)
      throw new PoError(
        'ERR_PO_SQL_CONFLICT',
        'Another program changed this file during the transaction; try again',
        {},
        { file: edited.before.path },
      );
    staged.forEach((file, at) => withFileErrors(writes[at]!.before.path, () => file.commit()));
  } finally {
    for (const file of staged) file.discard();
  }
}
