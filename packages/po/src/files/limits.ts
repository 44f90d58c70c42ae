import { PoError } from '../po-error.js';

const MAX_BYTES = 128 * 1024 * 1024;

export function checkSize(bytes: number, file: string | undefined): void {
  if (bytes > MAX_BYTES)
    throw new PoError('ERR_PO_TOO_LARGE', 'A catalog may be 128 MiB at most', {}, { file });
}
