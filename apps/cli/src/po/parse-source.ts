import { parse, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { createRequire } from 'node:module';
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

const JAVASCRIPT: ParserPlugin[] = ['jsx'];
const FLOW: ParserPlugin[] = ['jsx', ['flow', { all: true }]];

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
  const failures: (Error & { pos?: number; loc?: { line: number; column: number } })[] = [];
  // Flow reads `a < b > (c)` as a call, so it comes first only where the file asks for it.
  const asksForFlow = /@flow\b/.test(code);
  const guesses = asksForFlow ? [FLOW, JAVASCRIPT] : [JAVASCRIPT, FLOW];
  for (const plugins of PLUGINS.has(language) ? [PLUGINS.get(language)!] : guesses) {
    try {
      return parse(code, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        allowAwaitOutsideFunction: true,
        startIndex: start,
        startLine: before.length,
        startColumn: before.at(-1)!.length,
        plugins: [...plugins, 'decorators', 'decoratorAutoAccessors'],
      });
    } catch (cause) {
      failures.push(cause as Error);
    }
  }
  const newerFlow = asksForFlow && start === 0 && !PLUGINS.has(language) && parseNewerFlow(code);
  if (newerFlow) return newerFlow;
  const error = failures.sort((a, b) => (b.pos ?? 0) - (a.pos ?? 0))[0]!;
  throw syntaxError(file, error, error.loc?.line, (error.loc?.column ?? 0) + 1);
}

/** Babel lacks Flow's newer syntax, such as conditional types and components. This parser is slow to load, so it comes last. */
function parseNewerFlow(code: string): File | undefined {
  const require = createRequire(import.meta.url);
  const hermes = require('hermes-parser') as { parse(code: string, options: object): File };
  try {
    return hermes.parse(code, { babel: true, flow: 'all' });
  } catch {
    return undefined;
  }
}
