import { linksOf, type Entry } from '../catalog/entry.js';
import { PAGE_WIDTH } from './format-entry.js';

const LONG_LINE = new RegExp(`^(?=.{${PAGE_WIDTH + 1}})(?:#~ )?(?:msg\\S+ )?".* \\S`, 'm');
const WRAPPED_LINE = /(?<!\\n| "|^")"[\r\n]+(?:#~ )?"/m;

/** Says whether new text is to be wrapped. It looks only when it is first asked. */
export function wrappingOf(entries: readonly Entry[]): () => boolean {
  let wraps: boolean | undefined;
  return () => (wraps ??= wrapsLongLines(entries));
}

/** As most of the long texts that were read have it. With none, lines are wrapped as gettext does. */
function wrapsLongLines(entries: readonly Entry[]): boolean {
  let lead = 0;
  for (const entry of entries) {
    const { source, start, end } = linksOf(entry);
    if (!source || entry.isHeader || entry.flags.includes('no-wrap')) continue;
    const text = source.text.slice(start, end);
    lead += WRAPPED_LINE.test(text) ? 1 : LONG_LINE.test(text) ? -1 : 0;
  }
  return lead >= 0;
}
