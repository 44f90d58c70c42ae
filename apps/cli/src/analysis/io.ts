import type { Fields } from '@log-message/item';
import type { ReadItem } from '@log-message/reader/internal';
import { foldText, withoutQuery } from './fold.js';

type Fold = (text: string) => string;

const MAX_STATEMENT = 120;
/** Other statements never have rows. */
const WANTS_ROWS = /^\W*(?:select|with|update|delete|insert)\b/i;

/** The fields of an operation that `hold` recorded. */
export function ioOf(data: Readonly<Fields> | undefined): Fields | undefined {
  const io = data?.io as Fields | null | undefined;
  return typeof io?.kind === 'string' && typeof io.durationMs === 'number' ? io : undefined;
}

/** Such as `GET http://stock/items/<n> 404`. Undefined unless the item is an operation that went wrong. */
export function wrongIoOf({ data, reading, message }: ReadItem, fold: Fold = foldText): string | undefined {
  const io = ioOf(data);
  if (!io) return undefined;
  // A layout of text has the fields after the message.
  const text = (reading.shown || message).split(/ \{"|\n/, 1)[0]!;
  const wrong = [
    (io.status as number) >= 400 && io.status,
    io.pending === true && 'still pending',
    io.rows === 0 && WANTS_ROWS.test(text) && 'gave no rows',
    typeof io.error === 'string' && `failed with ${foldError(io.error.split('\n', 1)[0]!, fold)}`,
  ].filter(Boolean);
  return wrong.length === 0 ? undefined : [operationOf(io, text, fold), ...wrong].join(' ');
}

function operationOf({ kind }: Fields, text: string, fold: Fold): string {
  if (kind === 'http') return fold(withoutQuery(text.replace(/ \d{3}$/, '')));
  if (kind !== 'sql') return fold(text);
  // A statement has no values to fold, and names its table after a list of columns that may be long.
  const statement = text.length > MAX_STATEMENT ? text.replace(/^(select) .*? (from) /i, '$1 … $2 ') : text;
  return statement.length > MAX_STATEMENT ? `${statement.slice(0, MAX_STATEMENT)}…` : statement;
}

/** The code stays, even if it is a number. */
function foldError(error: string, fold: Fold): string {
  const code = /^\w+: /.exec(error)?.[0] ?? '';
  return code + fold(error.slice(code.length));
}
