import type { Codec } from '../files/charset.js';
import type { Place } from '../po-error.js';

/** The text that entries were read from. They keep it, so that what is unchanged is written as it was. */
export class Source {
  readonly text: string;
  readonly file: string | undefined;
  /** Reads octal and hex escapes, which are bytes. */
  readonly codec: Codec;
  #lineStarts: number[] | undefined;

  constructor(text: string, codec: Codec, file?: string) {
    this.text = text;
    this.codec = codec;
    this.file = file;
  }

  placeOf(offset: number): Required<Omit<Place, 'file'>> & Place {
    const starts = (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - starts[low]! + 1 };
  }

  /** Where the entry in this range has its msgid. */
  placeOfEntry(start: number, end: number): Required<Omit<Place, 'file'>> & Place {
    return this.placeOf(
      start + Math.max(0, this.text.slice(start, end).search(/(?<=^(?:#~)?[ \t]*)msgid\b/m)),
    );
  }
}
