import { describeValue, isError, nodeModule } from '@log-message/base/internal';
import { cutText, isObject, showValue } from '@log-message/item/internal';

const PLACEHOLDER = /%[sdifjoOc%]/g;
/** Those that show nothing of an object. They turn up by chance, as in `50%done` or an encoded URL. */
const BLIND = 'difc';

export function countPlaceholders(text: string): number {
  return text.match(PLACEHOLDER)?.filter((found) => found !== '%%').length ?? 0;
}

/**
 * Fills placeholders as the console does, each with what `masked` makes of its value. Also gives the values that are
 * still to be kept: those left over, errors, and objects of which the text shows nothing.
 */
export function fillPlaceholders(
  template: string,
  values: readonly unknown[],
  masked: (value: object) => unknown,
): [text: string, left: unknown[]] {
  const kept: unknown[] = [];
  let used = 0;
  const text = template.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === '%%') return '%';
    if (used === values.length) return placeholder;
    const value = values[used++];
    if (!isObject(value)) return format(placeholder, value);
    if (isError(value) || BLIND.includes(placeholder.charAt(1))) kept.push(value);
    return cutText(format(placeholder, masked(value)));
  });
  return [text, [...kept, ...values.slice(used)]];
}

function format(placeholder: string, value: unknown): string {
  try {
    const text = nodeModule('node:util')?.format(placeholder, value);
    if (text !== undefined) return text;
  } catch {
    // Such as a BigInt for %j, or a toString that throws.
  }
  return isObject(value) ? showValue(value) : describeValue(value);
}
