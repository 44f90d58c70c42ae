import { createMatcher, type Item, type Query } from '@log-message/item';
import { isAsymmetric } from '@log-message/item/internal';

const TEXTS = ['tag', 'level', 'message'] as const;

/** A query whose texts and data may also be a runner's asymmetric matchers. */
export type Expectation = {
  [Part in keyof Query]: Part extends 'tag' | 'level' | 'message' | 'data'
    ? Query[Part] | { asymmetricMatch(value: unknown): boolean }
    : Query[Part];
};

/** Throws on a bad query. */
export function matcherOf(expected: Expectation): (item: Item) => boolean {
  const tests = TEXTS.flatMap((part) => {
    const wanted = expected?.[part];
    return isAsymmetric(wanted) ? { part, wanted } : [];
  });
  if (tests.length === 0) return createMatcher(expected as Query);
  const matches = createMatcher({
    ...(expected as Query),
    ...Object.fromEntries(tests.map(({ part }) => [part, undefined])),
  });
  return (item) => tests.every(({ part, wanted }) => wanted.asymmetricMatch(item[part])) && matches(item);
}
