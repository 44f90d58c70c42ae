const row = (n: number): object => ({ sku: `SKU-${n}`, quantity: n, price: 9.5 });
const TWO_ROWS = [row(1), row(2)];
const MANY_ROWS = Array.from({ length: 25 }, (_, n) => row(n));

/** Fields as services log them. */
export const SHAPES = {
  flat: (step: number): object => ({ step, user: 'u-42' }),
  nested: (step: number): object => ({ order: { id: step, tags: ['gift', 'express'] }, items: TWO_ROWS }),
  '25 rows': (step: number): object => ({ order: { id: step, tags: ['gift', 'express'] }, items: MANY_ROWS }),
};

/** A real program logs many shapes, which keeps V8 from fitting the code to the one that is timed. */
export function logOtherShapes(log: (fields: object) => void): void {
  for (let round = 0; round < 20; round++) {
    for (let n = 0; n < 200; n++) {
      log({ [`key${n}`]: n, [`part${n % 7}`]: { [`inner${n}`]: 'x', list: [1.5, { n }] }, names: ['a'] });
    }
    log({ at: new Date(), seen: new Set([round]), err: new Error('declined'), none: null, done: true });
  }
}
