import { sprintf } from '@log-message/i18n/internal';
import { formatBytes } from './format-bytes.js';
import { TIME_FORMATS } from './time-formats.js';

/** One step after a placeholder's name, such as `BYTES`. */
export interface Modifier {
  readonly apply: (text: string) => string;
  /** Whether it has a text for a value that is missing. */
  readonly isDefault?: boolean;
  /** Whether it takes a list as one text, and not member by member. */
  readonly takesList?: boolean;
}

const MODIFIERS: readonly (readonly [RegExp, (...match: string[]) => Modifier | undefined])[] = [
  [/^%\S+/, (format) => ({ apply: (text) => sprintf(format, text), takesList: /^%[-+\d.]*s/.test(format) })],
  [/^BYTES\b/, () => ({ apply: formatBytes })],
  [/^DT\(([^)]*)\)/, (_, kind) => timeModifier(`DT(${kind || 'FT'})`)],
  [/^DT\b/, () => timeModifier('DT(FT)')],
  [/^(?:YEAR|DATE|TIME)\b/, (name) => timeModifier(name)],
  [
    /^\/\/(?:"([^"]*)"|'([^']*)'|([\p{L}\p{M}\d_]+))/u,
    (_, ...texts) => ({ apply: (text) => text || texts.join(''), isDefault: true, takesList: true }),
  ],
];

function timeModifier(name: string): Modifier | undefined {
  const apply = TIME_FORMATS.get(name);
  return apply && { apply };
}

/** The steps of a text such as `BYTES //none`. Undefined if one is unknown. */
export function parseModifiers(text: string): Modifier[] | undefined {
  const modifiers: Modifier[] = [];
  for (let rest = text.trim(); rest !== '';) {
    const [pattern, create] = MODIFIERS.find(([each]) => each.test(rest)) ?? [];
    const match = pattern?.exec(rest);
    const modifier = match && create?.(...match);
    if (!modifier) return undefined;
    modifiers.push(modifier);
    rest = rest.slice(match[0].length).trimStart();
  }
  return modifiers;
}
