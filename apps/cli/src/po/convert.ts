import { PoError, readCatalog, writeCatalog, type WriteFileOptions } from '@log-message/po';

export interface ConvertFlags extends WriteFileOptions {
  charset?: string;
  fromCharset?: string;
  removeDuplicates?: boolean;
}

export function convert(input: string, output: string, flags: ConvertFlags): void {
  const { charset, fromCharset, removeDuplicates, ...writing } = flags;
  try {
    const catalog = readCatalog(input, { charset: fromCharset, removeDuplicates });
    // A file that was read against its header would otherwise be written with the same wrong header.
    const wanted = charset ?? fromCharset;
    if (wanted !== undefined) catalog.charset = wanted;
    writeCatalog(catalog, output, writing);
  } catch (error) {
    if (error instanceof PoError)
      error.message = error.message.replace('the charset option', '--from-charset');
    throw error;
  }
}
