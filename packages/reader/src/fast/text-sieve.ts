import { escapeRegex } from '../filter/regex.js';
import type { CompiledQuery } from '../from-item.js';
import type { Assembled } from '../items/assembler.js';
import { isNotice } from '../records/hold-lines.js';
import { LEVEL_WORD } from '../records/layout-parts.js';
import { readLevel } from '../records/levels.js';
import { acceptsLevel } from './accepts-level.js';

const { raw } = String;
const STAMP = raw`\[?2\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`;
/** A time, a level and perhaps a name. Other starts may be envelopes, which the rest of the line could overrule. */
const START = new RegExp(
  raw`^(${STAMP})([.,]\d{1,9})?((?:Z|[+-]\d\d:?\d\d)?\]? \[?([A-Za-z]+) *\]?:? +(?:\[[\w.:/-]+\]:? +|[\w.]+ - )?)$`,
);
/** With any other first word, the start might be read in another way. */
const MESSAGE = raw`(?=(?!${LEVEL_WORD}\b)[A-Za-z]+(?![A-Za-z\x1b]))`;
const MAX_STARTS = 200;
const openerOf = (stamp: string): string => (stamp.startsWith('[') ? raw`(?=\[)` : raw`(?=\d)`);

/** Learns from the parser's answers which starts of text lines have a level that the query rules out. */
export class TextSieve {
  readonly #query: CompiledQuery;
  readonly #starts = new Set<string>();
  #opener: string | undefined;
  #known: RegExp | undefined;

  constructor(query: CompiledQuery) {
    this.#query = query;
  }

  learn({ raw: line, shown, record: { level, time, oddZone } }: Assembled): void {
    if (!shown || !level?.known || !time || oddZone || this.#starts.size === MAX_STARTS) return;
    if (acceptsLevel(this.#query, [level.name, ...level.aliases]) || !line.endsWith(shown)) return;
    const [, stamp, fraction, rest, word] = START.exec(line.slice(0, -shown.length)) ?? [];
    if (!stamp || readLevel(word)?.name !== level.name) return;
    // One source keeps to one kind of stamp.
    if ((this.#opener ??= openerOf(stamp)) !== openerOf(stamp)) return;
    const digits = fraction ? raw`[${fraction[0]}]\d{${fraction.length - 1}}` : '';
    const start = `${digits}${escapeRegex(rest!)}`;
    if (this.#starts.has(start)) return;
    this.#starts.add(start);
    this.#known = undefined;
  }

  /** Whether the parser made an item of just a line that can't match, and not of one that a trace swallowed. */
  isPlain({ raw: line, shown = '' }: Assembled): boolean {
    return this.cannotMatch(line) && this.#known!.lastIndex === line.length - shown.length;
  }

  cannotMatch(line: string): boolean {
    if (this.#starts.size === 0) return false;
    const known = (this.#known ??= new RegExp(
      `${this.#opener}${STAMP}(?:${[...this.#starts].join('|')})${MESSAGE}`,
      'y',
    ));
    known.lastIndex = 0;
    // JSON in the line may be a record of its own, after a torn line.
    return (
      known.test(line) && !line.includes('{"', known.lastIndex) && !isNotice(line.slice(known.lastIndex))
    );
  }
}
