import { isJsonDocument, plainTextStart } from '@log-message/reader/internal';
import type { FileHandle } from 'node:fs/promises';

export const CHUNK_BYTES = 256 * 1024;

/** Fewer at the file's end. */
export async function readBytes(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** Whether reading can start at any line of the file. */
export async function isPlainLines(file: FileHandle): Promise<boolean> {
  const head = await readBytes(file, 0, CHUNK_BYTES);
  const start = plainTextStart(head);
  return start !== undefined && !isJsonDocument(head.subarray(start), true);
}
