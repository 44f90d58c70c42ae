import { nodeModule } from '@log-message/base/internal';

/** Makes the file's folder if that is missing. Only the owner may read a new file. */
export function appendToFile(file: string, text: string): void {
  const fs = nodeModule('node:fs')!;
  try {
    fs.appendFileSync(file, text, { mode: 0o600 });
  } catch (error) {
    // The error's path is a string, even if a URL was given.
    const { code, path = file } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') throw error;
    fs.mkdirSync(path.replace(/[^\\/]*$/, ''), { recursive: true });
    fs.appendFileSync(file, text, { mode: 0o600 });
  }
}
