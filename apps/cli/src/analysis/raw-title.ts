import { foldText } from './fold.js';
import type { Site } from './sites.js';

/** An error, or its cause. Only `message` and `line` may differ within a kind. */
export interface TitlePart extends Site {
  /** The words before the message, such as `TypeError:`. */
  readonly head: string;
  readonly code: string;
  readonly message: string;
}

const FIELD = '\x1f';
const PART = '\n';

/** One string, as many are kept and sent between threads. Text put before it joins the first head. */
export function toRawTitle(parts: readonly Partial<TitlePart>[]): string {
  return parts
    .map(({ head, code, call, file, line, message }) =>
      [head, code, call, file, line, message].map(withoutMarks).join(FIELD),
    )
    .join(PART);
}

function withoutMarks(text = ''): string {
  return text.includes(FIELD) || text.includes(PART)
    ? text.replaceAll(FIELD, ' ').replaceAll(PART, ' ')
    : text;
}

/** Any other text is taken for a message. */
export function partsOf(title: string): TitlePart[] {
  return title.split(PART).map((part) => {
    const fields = part.split(FIELD);
    const [head = '', code = '', call = '', file = '', line = '', message = ''] =
      fields.length > 1 ? fields : ['', '', '', '', '', part];
    return { head, code, call, file, line, message };
  });
}

/** A raw title with no numbers, ids, addresses or times, for a count that must stay small while a log is read. */
export function foldTitle(title: string): string {
  return title
    .split(PART)
    .map((part) => {
      const message = part.lastIndexOf(FIELD) + 1;
      return part.slice(0, message) + foldText(part.slice(message));
    })
    .join(PART);
}

export function showTitle(parts: readonly TitlePart[]): string {
  return parts
    .map(({ head, message, code, call, file, line }) => {
      const place = line ? `${file}:${line}` : file;
      const site = call && place ? `${call} (${place})` : call || place;
      return [head.trim(), message, code && `(${code})`, site && `at ${site}`].filter(Boolean).join(' ');
    })
    .join(', caused by ');
}
