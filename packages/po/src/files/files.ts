import { nodeModule } from '@log-message/base/internal';
import type { CatalogJson } from '../catalog/catalog-json.js';
import { Catalog, type WriteOptions } from '../catalog/catalog.js';
import { checkSize } from './limits.js';
import { compileMo, type MoOptions } from '../mo/compile-mo.js';
import { parseMo } from '../mo/parse-mo.js';
import { parsePo, type ParseOptions } from '../text/parse-po.js';
import { PoError } from '../po-error.js';
import { stageFile } from './stage-file.js';
import { decodeFile } from '../text/decode-file.js';

export interface WriteFileOptions extends WriteOptions, MoOptions {
  /** For a `.json` file: writes the compact form. */
  compact?: boolean;
}

const isMo = (path: string): boolean => /\.g?mo$/i.test(path);
const toPath = (file: string | URL): string =>
  typeof file === 'string' ? file : nodeModule('node:url')!.fileURLToPath(file);
const isJson = (path: string): boolean => /\.json$/i.test(path);

/** Reads an MO or a JSON catalog by the path's ending, and otherwise a PO file. */
export function readCatalog(file: string | URL, options: Omit<ParseOptions, 'filename'> = {}): Catalog {
  const path = toPath(file);
  return parseCatalog(readBytes(path), { ...options, filename: path });
}

export function readBytes(path: string): Uint8Array {
  const fs = nodeModule('node:fs')!;
  return withFileErrors(path, () => {
    checkSize(fs.statSync(path).size, path);
    return fs.readFileSync(path);
  });
}

/** Replaces the file in one step, and keeps its mode and any symlink to it. The ending picks the format. The path is by default the catalog's `filename`. */
export function writeCatalog(
  catalog: Catalog,
  file: string | URL | undefined = catalog.filename,
  options: WriteFileOptions = {},
): void {
  if (file === undefined) throw new PoError('ERR_PO_FILE', 'The catalog has no filename, so give a path');
  const path = toPath(file);
  const bytes = catalogBytes(catalog, path, options);
  withFileErrors(path, () => {
    const staged = stageFile(path, bytes);
    try {
      staged.commit();
    } finally {
      staged.discard();
    }
  });
}

function parseCatalog(bytes: Uint8Array, options: ParseOptions & { filename: string }): Catalog {
  const { filename: file } = options;
  if (isMo(file)) return parseMo(bytes, options);
  if (!isJson(file)) return parsePo(bytes, options);
  const { source } = decodeFile(bytes, options.charset, file);
  try {
    return Object.assign(Catalog.fromJSON(JSON.parse(source.text) as CatalogJson), { filename: file });
  } catch (error) {
    const { message, code = 'ERR_PO_JSON' } = error as PoError;
    const position = error instanceof SyntaxError ? /position (\d+)/.exec(message)?.[1] : undefined;
    throw new PoError(code, '{message}', { message }, position ? source.placeOf(Number(position)) : { file });
  }
}

export function catalogBytes(catalog: Catalog, path: string, options: WriteFileOptions = {}): Uint8Array {
  if (isMo(path)) return compileMo(catalog, options);
  if (!isJson(path)) return catalog.toBytes(options);
  return new TextEncoder().encode(
    `${options.compact ? JSON.stringify(catalog.toCompactJSON()) : JSON.stringify(catalog, null, 2)}\n`,
  );
}

export function withFileErrors<Result>(file: string, use: () => Result): Result {
  try {
    return use();
  } catch (cause) {
    if (cause instanceof PoError) throw cause;
    throw Object.assign(fileError(file, cause as SystemError), { cause });
  }
}

type SystemError = Error & { code?: string; permission?: string };

function fileError(file: string, { code, message, permission }: SystemError): PoError {
  if (code === 'ERR_ACCESS_DENIED' && permission) {
    const flag = permission === 'FileSystemRead' ? '--allow-fs-read' : '--allow-fs-write';
    return new PoError(
      'ERR_PO_FILE',
      "Node's permission model denies access. Give {flag} for the folder that holds the file",
      { flag },
      { file },
    );
  }
  // Node's text goes on to name the system call, and perhaps a temporary file.
  return new PoError(
    'ERR_PO_FILE',
    '{message}',
    { message: message.replace(/, \w+( '.*)?$/s, '') },
    { file },
  );
}
