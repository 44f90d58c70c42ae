import { eastAsianWidth } from 'get-east-asian-width';
import { LineBreaker } from 'linebreak';

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff]/u;

export function columns(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text)
    width += ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
  return width;
}

/** Splits escaped text into lines of `width` columns where Unicode allows, but never inside a match of `whole`. */
export function breakLines(text: string, width: number, firstColumn: number, whole: RegExp): string[] {
  if (firstColumn + columns(text) <= width) return [text];
  const forbidden = new Set<number>();
  for (const { index, 0: found } of text.matchAll(whole))
    for (let inside = 1; inside < found.length; inside++) forbidden.add(index + inside);
  // A line end stays with the word before it.
  if (text.endsWith('\\n')) forbidden.add(text.length - 2);

  const lines: string[] = [];
  let [lineStart, pieceStart, column] = [0, 0, firstColumn];
  for (const pieceEnd of breakPoints(text)) {
    if (forbidden.has(pieceEnd)) continue;
    const pieceWidth = columns(text.slice(pieceStart, pieceEnd));
    if (column + pieceWidth > width && pieceStart > lineStart) {
      lines.push(text.slice(lineStart, pieceStart));
      [lineStart, column] = [pieceStart, 0];
    }
    column += pieceWidth;
    pieceStart = pieceEnd;
  }
  return [...lines, text.slice(lineStart)];
}

function breakPoints(text: string): number[] {
  const points: number[] = [];
  const breaker = new LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) points.push(found.position);
  // gettext also breaks between a stop and a letter, as in a host name, where today's Unicode does not.
  const afterStops = Array.from(text.matchAll(/[.,:;](?=\p{L})/gu), (stop) => stop.index + 1);
  return [...new Set([...points, ...afterStops])].sort((a, b) => a - b);
}
