import { nodeModule } from '@log-message/base/internal';
import type { Frame } from './frame.js';

type Position = Omit<Frame, 'function'>;

/** The frame for a raw call site, at its place in the original source. */
export function resolveFrame(site: NodeJS.CallSite, file: string): Frame {
  const raw = { file, line: site.getLineNumber() ?? 0, column: site.getColumnNumber() ?? 0 };
  const position = fromNodeSourceMap(raw) ?? fromInstalledFormatter(site) ?? raw;
  return Object.freeze({
    file: toPath(position.file),
    line: position.line,
    column: position.column,
    function: site.getFunctionName() || undefined,
  });
}

function fromNodeSourceMap({ file, line, column }: Position): Position | undefined {
  const entry = nodeModule('node:module')
    ?.findSourceMap(file)
    ?.findEntry(line - 1, column - 1);
  if (!entry || !('originalSource' in entry) || !entry.originalSource) return undefined;
  return { file: entry.originalSource, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
}

/** Test runners keep their source maps to themselves, and apply them only in the formatter they install. */
function fromInstalledFormatter(site: NodeJS.CallSite): Position | undefined {
  try {
    const format = Error.prepareStackTrace ?? mainError()?.prepareStackTrace;
    const text: unknown = format?.(new Error(), [site]);
    if (typeof text !== 'string') return undefined;
    const found = /\n\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/.exec(text);
    if (!found) return undefined;
    const [file, line, column] = found.slice(found[1] ? 1 : 4);
    return { file: file!, line: Number(line), column: Number(column) };
  } catch {
    return undefined;
  }
}

/** Jest runs tests in a realm of their own, and installs its formatter in Node's. */
function mainError(): ErrorConstructor | undefined {
  const assert = nodeModule('node:assert');
  return assert && (Object.getPrototypeOf(assert.AssertionError) as ErrorConstructor);
}

function toPath(file: string): string {
  try {
    return file.startsWith('file:') ? (nodeModule('node:url')?.fileURLToPath(file) ?? file) : file;
  } catch {
    return file;
  }
}
