import { textOf } from '../text-of.js';

/** Fills in `{name}`. A name with no value is left as it is, and what is filled in is never expanded again. */
export function expandGettext(text: string, values: Readonly<Record<string, unknown>> = {}): string {
  return text.replace(/\{([^{}]+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) && values[name] !== undefined ? textOf(values[name]) : whole,
  );
}
