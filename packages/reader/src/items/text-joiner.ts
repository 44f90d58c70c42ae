import type { Content } from '../envelopes/unwrapper.js';
import type { Place } from '../lines/splitter.js';
import { isHoldLine, repeatsError } from '../records/hold-lines.js';
import type { LogRecord } from '../records/log-record.js';
import { startsSlowQuery } from '../records/slow-query.js';
import {
  CARET,
  CLOSER,
  FRAME,
  GO_FRAME,
  NODE_CRASH_END,
  NODE_CRASH_START,
  OPENER,
  PHP_TRACE_REST,
  PYTHON_START,
  TRACE_MARK,
} from './trace-lines.js';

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
  /** Node has quoted the line that threw, and has not yet named its version. */
  #inCrash = false;
  /** An object that is printed over several lines has begun, or Nest has announced one. */
  #inObject = false;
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
      if (this.#adopts(content.text) && content.wrapping.writer === before.content.wrapping.writer)
        this.#add(before.content);
      else this.#start(before);
    }
    if (!this.#head?.content.wrapping.writer.startsWith(content.wrapping.writer)) this.#start(line);
    else if (startsSlowQuery(content.text, this.#lines.at(-1)?.text)) this.#start(line);
    else if (startsSlowQuery(this.#head.content.text) && !this.#startsItem(line)) this.#add(content);
    else if (this.#awaitsQuote && line.own.time === undefined) this.#undecided = line;
    else if (this.#goesOn(line)) this.#add(content);
    // A stack at the margin below a line of `hold` was printed for another request.
    else if (isHoldLine(this.#head.own)) this.#start(line);
    else if (!this.#startsItem(line) && (this.#inTrace || hasOwnLevel(this.#head!))) this.#undecided = line;
    else this.#start(line);
  }

  /** Whether an indented line would be joined to the one above. */
  get isOpen(): boolean {
    return this.#head !== undefined && !this.#undecided && (this.#inTrace || hasOwnLevel(this.#head));
  }

  /** Whether an object at the margin would be joined to the line above. */
  get awaitsObject(): boolean {
    return this.#lines.length === 1 && this.#lines[0]!.text.endsWith(' Object:') && this.isOpen;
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

  get #awaitsQuote(): boolean {
    return this.#lines.length === 1 && NODE_CRASH_START.test(this.#lines[0]!.text);
  }

  /** Whether this line shows that the undecided one above it belongs to the head. */
  #adopts(text: string): boolean {
    if (this.#awaitsQuote && CARET.test(text)) return (this.#inCrash = true);
    return GO_FRAME.test(text) || (FRAME.test(text) && hasOwnLevel(this.#head!));
  }

  #goesOn(line: TextLine): boolean {
    const { text, wrapping } = line.content;
    // What was thrown may look like anything.
    if (this.#inCrash && (this.#inTrace ? NODE_CRASH_END.test(text) : line.own.time === undefined))
      return true;
    if (FRAME.test(text) || GO_FRAME.test(text) || TRACE_MARK.test(text) || PYTHON_START.test(text))
      return true;
    if (this.#inTrace && PHP_TRACE_REST.test(text)) return true;
    const head = this.#head!;
    if (this.#lines.length === 1 && this.#lines[0] === head.content && head.own.goesOn)
      return /^ {6}/.test(text) || !this.#startsItem(line);
    if (this.awaitsObject && /^[[{]/.test(text) && line.own.level === undefined) return true;
    if (!this.#inTrace && repeatsError(head.own, text)) return true;
    if (this.#startsItem(line)) return false;
    // The error's own line ends a traceback.
    if (this.#inPython) return true;
    const endsObject = CLOSER.test(text) || (this.#inObject && text[0] === '}');
    if (!/^\s/.test(text) && !endsObject) return false;
    const headHasTime = (head.own.time ?? head.content.wrapping.record.time) !== undefined;
    return this.#inTrace || hasOwnLevel(this.#head!) || (headHasTime && wrapping.record.time === undefined);
  }

  /** `Error:` is how a trace starts, and `  error:` is a key of a printed object, unless it lines up with the level above. */
  #startsItem({ own, content: { text, groups } }: TextLine): boolean {
    if (own.time !== undefined || groups) return true;
    if (own.level === undefined) return own.data?.status !== undefined && !/^\s\s/.test(text);
    if (!/^\s\s/.test(text)) return !text.startsWith('Error:');
    if (this.#inObject || this.#inPython || this.#head!.own.goesOn) return false;
    return !/^\s+\[?[a-z]/.test(text) || endOfFirstWord(text) === endOfFirstWord(this.#head!.content.text);
  }

  #start(line: TextLine): void {
    this.#give();
    this.#head = line;
    this.#undecided = undefined;
    this.#inTrace = this.#inPython = this.#inObject = this.#inCrash = false;
    this.#add(line.content);
  }

  #add(content: Content): void {
    if (this.#lines.length === MAX_LINES || this.#length + content.whole.length > this.#maxLength)
      this.#give();
    const { text } = content;
    this.#inPython = PYTHON_START.test(text) || (this.#inPython && /^\s/.test(text));
    this.#inTrace ||= this.#inPython || FRAME.test(text) || GO_FRAME.test(text) || TRACE_MARK.test(text);
    this.#inObject = OPENER.test(text.slice(-2)) || (this.#inObject && !CLOSER.test(text));
    this.#inCrash &&= !NODE_CRASH_END.test(text);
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

function endOfFirstWord(text: string): number | undefined {
  return /^ *\[?[A-Za-z]+/.exec(text)?.[0].length;
}

/** Lambda's prefix is the logger's own, where journald's level is only that of the stream. */
export function hasOwnLevel({ own, content }: TextLine): boolean {
  return own.level !== undefined || content.wrapping.prefix === 'Lambda';
}
