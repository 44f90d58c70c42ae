import { parse, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { extname } from 'node:path';
import { syntaxError, type Piece, type Source } from './source.js';
import { svelteSource } from './svelte-source.js';
import { vueSource } from './vue-source.js';

const COMPONENTS = new Map<string, (text: string, file: string) => Source>([
  ['vue', vueSource],
  ['svelte', svelteSource],
]);

// In a .ts file, `<T>x` is a cast and not JSX.
const PLUGINS = new Map<string, ParserPlugin[]>([
  ['ts', ['typescript']],
  ['cts', ['typescript']],
  ['mts', ['typescript']],
  ['tsx', ['typescript', 'jsx']],
]);

/** A tree for each piece of code in a file, in order, with positions that are the file's. */
export function parseSource(text: string, file: string): { trees: File[]; passedOver: readonly string[] } {
  const language = extname(file).slice(1).toLowerCase();
  const { pieces, passedOver = [] }: Source = COMPONENTS.get(language)?.(text, file) ?? {
    pieces: [{ code: text, start: 0, language }],
  };
  const trees = [...pieces].sort((a, b) => a.start - b.start).map((piece) => parsePiece(piece, text, file));
  return { trees, passedOver };
}

function parsePiece({ code, start, language }: Piece, text: string, file: string): File {
  const before = text.slice(0, start).split(/\r\n?|\n/);
  try {
    return parse(code, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      startIndex: start,
      startLine: before.length,
      startColumn: before.at(-1)!.length,
      plugins: [...(PLUGINS.get(language) ?? ['jsx']), 'decorators', 'decoratorAutoAccessors'],
    });
  } catch (cause) {
    const error = cause as Error & { loc?: { line: number; column: number } };
    throw syntaxError(file, error, error.loc?.line, (error.loc?.column ?? 0) + 1);
  }
}
