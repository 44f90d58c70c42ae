import { open, type FileHandle } from 'node:fs/promises';

const held: FileHandle[] = [];

/** Opens a file until the command ends. Node warns of a handle that it had to collect. */
export async function openForGood(...args: Parameters<typeof open>): Promise<FileHandle> {
  const file = await open(...args);
  held.push(file);
  return file;
}
