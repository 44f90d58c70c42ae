import { requireCodec } from '../files/charset.js';
import { Scanner } from './scanner.js';
import { Source } from './source.js';

/** An entry's comments, other than its flags. */
export interface Notes {
  comments: string[];
  automatic: string[];
  references: string[];
}

/** File names with spaces stand between these two isolates. */
const REFERENCE = /(?:\u2068[^\u2069\u2068]*\u2069|\S)+/g;

/** The notes in the text of one entry, which is known to be sound. */
export function readNotes(text: string, codec = requireCodec('UTF-8')): Notes {
  const notes: Notes = { comments: [], automatic: [], references: [] };
  const scanner = new Scanner(new Source(text, codec));
  while (scanner.token === 'comment' || (scanner.previous && scanner.token !== 'end')) {
    if (scanner.token === 'comment') addComment(notes, scanner.readComment().replace(/\\ $/, '\\'));
    else {
      scanner.readKeyword();
      scanner.readStrings(scanner.obsolete, true);
    }
  }
  if (notes.references.length > 1) notes.references = [...new Set(notes.references)];
  return notes;
}

function addComment(notes: Notes, line: string): void {
  const kind = line.charAt(1);
  if (kind === '.') notes.automatic.push(line.slice(line[2] === ' ' ? 3 : 2));
  else if (kind === ':') {
    for (const written of line.slice(2).match(REFERENCE) ?? []) {
      const reference = written.replace(/[\u2068\u2069]/g, '');
      if (reference !== '') notes.references.push(reference);
    }
  } else if (kind !== ',' && kind !== '!') notes.comments.push(line.slice(kind === ' ' ? 2 : 1));
}
