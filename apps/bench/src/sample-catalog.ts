import { Catalog } from '@log-message/po';

const WORDS =
  'order invoice customer payment shipment address account report warehouse product discount refund'.split(
    ' ',
  );
const VERBS = 'open close print delete restore archive export approve'.split(' ');

export function sampleId(n: number): string {
  const word = (step: number): string => WORDS[Math.floor(n / step) % WORDS.length]!;
  const tail =
    n % 6 === 0
      ? `, because the ${word(7)} of this "${word(5)}" has not been confirmed by its owner yet.\n`
      : '';
  return `Cannot ${VERBS[n % VERBS.length]} the ${word(1)} ${n.toString(36)} of %s${tail}`;
}

/** A catalog like an application's: references, flags, some comments, contexts, plurals and wrapped lines. */
export function sampleCatalog(size: number, idOf = sampleId): Catalog {
  const catalog = Catalog.create({ domain: 'shop', language: 'de' });
  for (let n = 0; n < size; n++) {
    const msgid = idOf(n);
    const translation = `Übersetzt: ${msgid}`;
    catalog.add({
      msgid,
      msgctxt: n % 20 === 7 ? 'menu' : undefined,
      msgidPlural: n % 10 === 1 ? `Many: ${msgid}` : undefined,
      msgstr: n % 10 === 1 ? [translation, `Viele: ${msgid}`] : translation,
      automatic: n % 8 === 0 ? ['Shown in the status bar'] : [],
      references: [`src/${WORDS[n % WORDS.length]}.ts:${n + 1}`],
      flags: n % 3 === 0 ? ['c-format'] : [],
    });
  }
  return catalog;
}
