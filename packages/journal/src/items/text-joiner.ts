import type { Content } from '../envelopes/unwrapper.js';
import type { Place } from '../lines/splitter.js';
import type { LogRecord } from '../records/log-record.js';
import { CLOSER, FRAME, GO_FRAME, PYTHON_START, TRACE_MARK } from './trace-lines.js';

export interface TextLine {
  readonly content: Content;
  /** What the line itself says, without its envelopes. */
  readonly own: LogRecord;
}

/** A line with the ones that belong to it. */
export interface JoinedText {
  readonly head: TextLine;
  /** False if the head, and perhaps more, has been given before. */
  readonly isFirst: boolean;
  readonly lines: readonly Content[];
  readonly place: Place;
}

const MAX_LINES = 5000;

/** Joins stack traces, and other lines that go on from the one above, to that line. */
export class TextJoiner {
  readonly #maxLength: number;
  readonly #onText: (text: JoinedText) => void;
  #head: TextLine | undefined;
  #lines: Content[] = [];
  #length = 0;
  #inTrace = false;
  #inPython = false;
  /** A line such as `Error: timeout`, which belongs to the head only if a frame comes next. */
  #undecided: TextLine | undefined;

  constructor(maxLength: number, onText: (text: JoinedText) => void) {
    this.#maxLength = maxLength;
    this.#onText = onText;
  }

  take(line: TextLine): void {
    const { content } = line;
    const before = this.#undecided;
    if (before) {
      this.#undecided = undefined;
      const isFrame = GO_FRAME.test(content.text) || (FRAME.test(content.text) && hasOwnLevel(this.#head!));
      if (isFrame && content.wrapping.writer === before.content.wrapping.writer) this.#add(before.content);
      else this.#start(before);
    }
    if (!this.#head?.content.wrapping.writer.startsWith(content.wrapping.writer)) this.#start(line);
    else if (this.#goesOn(line)) this.#add(content);
    else if (!startsItem(line) && (this.#inTrace || hasOwnLevel(this.#head!))) this.#undecided = line;
    else this.#start(line);
  }

  /** Whether an indented line would be joined to the one above. */
  get isOpen(): boolean {
    return this.#head !== undefined && !this.#undecided && (this.#inTrace || hasOwnLevel(this.#head));
  }

  /** Gives what it holds. Lines that still come for the same head make an item of their own. */
  pause(): void {
    this.#give();
    const line = this.#undecided;
    this.#undecided = undefined;
    if (line) this.#onText({ head: line, isFirst: true, lines: [line.content], place: line.content.place });
  }

  close(): void {
    if (!this.#head) return;
    this.pause();
    this.#head = undefined;
  }

  #goesOn(line: TextLine): boolean {
    const { text, wrapping } = line.content;
    if (FRAME.test(text) || GO_FRAME.test(text) || TRACE_MARK.test(text) || PYTHON_START.test(text))
      return true;
    if (startsItem(line)) return false;
    // The error's own line ends a traceback.
    if (this.#inPython) return true;
    if (!/^\s/.test(text) && !CLOSER.test(text)) return false;
    const head = this.#head!;
    const headHasTime = (head.own.time ?? head.content.wrapping.record.time) !== undefined;
    return this.#inTrace || hasOwnLevel(this.#head!) || (headHasTime && wrapping.record.time === undefined);
  }

  #start(line: TextLine): void {
    this.#give();
    this.#head = line;
    this.#undecided = undefined;
    this.#inTrace = this.#inPython = false;
    this.#add(line.content);
  }

  #add(content: Content): void {
    if (this.#lines.length === MAX_LINES || this.#length + content.whole.length > this.#maxLength)
      this.#give();
    const { text } = content;
    this.#inPython = PYTHON_START.test(text) || (this.#inPython && /^\s/.test(text));
    this.#inTrace ||= this.#inPython || FRAME.test(text) || GO_FRAME.test(text) || TRACE_MARK.test(text);
    this.#lines.push(content);
    this.#length += content.whole.length;
  }

  #give(): void {
    const lines = this.#lines;
    if (lines.length === 0) return;
    this.#lines = [];
    this.#length = 0;
    const head = this.#head!;
    const place = { ...lines[0]!.place, end: lines.at(-1)!.place.end };
    this.#onText({ head, isFirst: lines[0] === head.content, lines, place });
  }
}

/** `Error:` is how a trace starts, and `  error:` is a key of a printed object. */
function startsItem({ own, content }: TextLine): boolean {
  if (own.time !== undefined || content.groups) return true;
  return own.level !== undefined && !/^(?:Error:|\s{2,}\[?[a-z])/.test(content.text);
}

/** Lambda's prefix is the logger's own, where journald's level is only that of the stream. */
export function hasOwnLevel({ own, content }: TextLine): boolean {
  return own.level !== undefined || content.wrapping.prefix === 'Lambda';
}
