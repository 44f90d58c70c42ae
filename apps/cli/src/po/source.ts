import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** A stretch of a file that parses as a program. */
export interface Piece {
  readonly code: string;
  /** Its offset in the file. */
  readonly start: number;
  /** As a file ending: `js`, `ts`, `tsx` and so on. */
  readonly language: string;
}

/** The code in one file. */
export interface Source {
  readonly pieces: readonly Piece[];
  /** What could not be read, worded to follow "passed over". */
  readonly passedOver?: readonly string[];
}

/** A comment in markup as one in JavaScript, so that it can be a note for translators. */
export function commentPiece(text: string, start: number): Piece {
  return { code: `/*${text.replaceAll('*/', '* /')}*/`, start, language: 'js' };
}

/** The first of these modules that is installed for the file, or else for the working folder. */
export function projectModule(file: string, names: readonly string[]): unknown {
  for (const from of [file, 'package.json']) {
    const require = createRequire(resolve(from));
    for (const name of names) {
      try {
        require.resolve(name);
      } catch {
        continue;
      }
      return require(name);
    }
  }
  return undefined;
}

/** A parser's error, with its place in front. The column counts from 1. */
export function syntaxError(file: string, cause: Error, line?: number, column?: number): Error {
  const place = line === undefined ? file : `${file}:${line}:${column}`;
  return new Error(`${place}: ${cause.message.replace(/ \(\d+:\d+\)$/, '')}`, { cause });
}
