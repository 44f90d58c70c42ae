import { isKnownTime, type ReadItem } from '@log-message/reader/internal';
import { messageOf, type Failure } from './failure.js';

/** A summary with an error, or an error line that names no request. */
interface Mention {
  readonly failure: Failure;
  readonly message: string;
  readonly isSummary: boolean;
  readonly text: string;
  /** When it may have happened. */
  readonly from: number;
  readonly to: number;
  /** The messages of the lines that it is paired with. */
  readonly paired: string[];
}

export interface SavedEchoes {
  readonly first: Mention[];
  readonly latest: Mention[];
}

const REMEMBERED = 32;
const MAX_TEXT = 4000;
/** Some layouts give only whole seconds. */
const SLACK_MS = 1000;
/** A shorter message may be part of another by chance. */
const LEAST_PART = 8;

/** Finds the echoes: lines with no request id in which a program logs the same error that a nearby summary has. */
export class Echoes {
  readonly #first: Mention[] = [];
  #latest: Mention[] = [];
  readonly #onEcho: (echo: Failure, summary: Failure, isSameError: boolean) => void;

  constructor(onEcho: (echo: Failure, summary: Failure, isSameError: boolean) => void) {
    this.#onEcho = onEcho;
  }

  note(item: ReadItem, failure: Failure): void {
    const isSummary = failure.reason !== undefined;
    if (!failure.cause || (!isSummary && failure.key >= 0)) return;
    // A bare stack has only the time of the line above it.
    const isTimed = isKnownTime(item.time) && (isSummary || !isBareStack(item));
    const mention: Mention = {
      failure,
      isSummary,
      message: messageOf(item),
      text: isSummary ? '' : item.message.slice(0, MAX_TEXT),
      from: isTimed ? item.time - (isSummary ? (item.data!.durationMs as number) : 0) : -Infinity,
      to: isTimed ? item.time : Infinity,
      paired: [],
    };
    this.#pair(mention);
    if (this.#first.length < REMEMBERED) this.#first.push(mention);
    if (this.#latest.push(mention) > REMEMBERED) this.#latest.shift();
  }

  save(): SavedEchoes {
    return { first: this.#first, latest: this.#latest };
  }

  /** A pair may lie across the cut between two threads. */
  absorb({ first, latest }: SavedEchoes): void {
    for (const mention of first) this.#pair(mention);
    this.#latest = [...this.#latest, ...latest].slice(-REMEMBERED);
  }

  #pair(mention: Mention): void {
    for (let at = this.#latest.length - 1; at >= 0; at--) {
      const other = this.#latest[at]!;
      if (other.isSummary === mention.isSummary) continue;
      const [summary, line] = mention.isSummary ? [mention, other] : [other, mention];
      // A second line with the same message is another failure's.
      if (line.paired.length > 0 || !isNear(summary, line) || summary.paired.includes(line.message)) continue;
      const isSameError = contains(summary.message, line.message);
      if (!isSameError && !contains(line.message, summary.message) && !contains(line.text, summary.message))
        continue;
      summary.paired.push(line.message);
      line.paired.push(summary.message);
      this.#onEcho(line.failure, summary.failure, isSameError);
    }
  }
}

function isBareStack({ message, error }: ReadItem): boolean {
  return error != null && /^[\w$.]*(?:Error|Exception|error)\b/.test(message) && /\n\s+at /.test(message);
}

function isNear(a: Mention, b: Mention): boolean {
  return a.failure.source === b.failure.source && a.from <= b.to + SLACK_MS && b.from <= a.to + SLACK_MS;
}

function contains(text: string, part: string): boolean {
  return part.length >= LEAST_PART
    ? text.includes(part)
    : part !== '' && (text === part || text.endsWith(`: ${part}`));
}
