import type { FileHandle } from 'node:fs/promises';
import { readBytes } from './read-bytes.js';

const REMEMBERED_BYTES = 256;

/** Gives a test of whether the file has since lost its present end. Its size can't tell, as it may have grown again. */
export async function watchForCut(file: FileHandle): Promise<() => Promise<boolean>> {
  const { size } = await file.stat();
  const length = Math.min(size, REMEMBERED_BYTES);
  const readEnd = (): Promise<Buffer> => readBytes(file, size - length, length);
  const end = await readEnd();
  return async () => !end.equals(await readEnd());
}
