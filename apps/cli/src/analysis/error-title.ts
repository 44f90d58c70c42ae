import type { Fields } from '@log-message/item';
import { fieldText, isSummary } from '@log-message/item/internal';
import type { ReadItem } from '@log-message/reader/internal';
import { rootCauses } from './causes.js';
import { foldText } from './fold.js';
import { gistOf } from './gist.js';
import { toRawTitle, type TitlePart } from './raw-title.js';
import { ownFrame } from './sites.js';
import { isErrorLevel, statusOf } from './titles.js';

export interface Told {
  /** A raw title, which `groupTitles` turns into one to show. */
  readonly title: string;
  /** Of several in one request, the first of the highest is taken. */
  readonly weight: number;
}

/** pino-http makes this error up for a response that has none. */
const MADE_UP = /^failed with status code \d+$/;
const MAX_CAUSES = 2;
const MAX_CODE_LENGTH = 60;

/** What went wrong, by the item's error or else by its message. */
export function errorOf(item: ReadItem): Told | undefined {
  const { error, message: text, reading, data } = item;
  const summarizes = isSummary(data);
  if (error == null) {
    const onlyStatus =
      summarizes ||
      !isErrorLevel(item) ||
      (statusOf(data)! >= 500 && /^request (?:completed|errored)$/.test(text));
    return onlyStatus
      ? undefined
      : { title: toRawTitle([{ message: gistOf(reading.shown || text) }]), weight: 1 };
  }
  const { message, stack } = Object(error) as Fields;
  if (typeof message !== 'string') return { title: toRawTitle([partOf(error)]), weight: 2 };
  if (MADE_UP.test(message)) return undefined;
  const own = partOf(error);
  return {
    title: toRawTitle([own, ...causeParts(error, own)]),
    weight: (stack ? 4 : 2) + Number(summarizes),
  };
}

function partOf(error: unknown): Partial<TitlePart> {
  const fields = Object(error) as Fields;
  const { name, type, code, message, stack, response } = fields;
  if (typeof message !== 'string') return { message: gistOf(fieldText(error)) };
  const kind = [name !== 'Error' && name, type, name].find((each) => typeof each === 'string');
  const said = gistOf(message);
  const status = statusOf(fields) ?? statusOf(Object(response) as Fields);
  // A number that folding would take from the message must still keep kinds apart.
  const codes = [code, status]
    .filter((each) => each != null)
    .map((each) => fieldText(each).slice(0, MAX_CODE_LENGTH))
    .filter((each) => !(/^-?\d+$/.test(each) ? foldText(said) : said).includes(each));
  return {
    head: kind && `${kind}${said && ':'}`,
    message: said,
    code: [...new Set(codes)].join(', '),
    ...(typeof stack === 'string' && ownFrame(stack)),
  };
}

/** Each different cause once, in an order that doesn't depend on which came first, and without what `own` says already. */
function causeParts(error: unknown, own: Partial<TitlePart>): Partial<TitlePart>[] {
  const byShape = new Map<string, Partial<TitlePart>>();
  for (const cause of rootCauses(error)) {
    const part = partOf(cause);
    const elsewhere = part.file !== undefined && (part.file !== own.file || part.call !== own.call);
    if (!elsewhere && own.message!.includes(part.message!) && (!part.code || part.code === own.code))
      continue;
    byShape.set(
      `${part.head} ${foldText(part.message!)}`,
      elsewhere ? part : { ...part, call: '', file: '', line: '' },
    );
  }
  return [...byShape.keys()]
    .sort()
    .slice(0, MAX_CAUSES)
    .map((shape) => byShape.get(shape)!);
}
