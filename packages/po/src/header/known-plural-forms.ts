const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

const RULES: readonly (readonly [languages: string, nplurals: number, expression: string])[] = [
  ['id ja ko ms th vi zh', 1, '0'],
  ['bg ca da de el en eo es et eu fi fo gl he hu it nb nl nn no pt sq sv tr', 2, '(n != 1)'],
  ['fr pt_BR', 2, '(n > 1)'],
  ['be bs hr ru sr uk', 3, `(n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2)`],
  ['pl', 3, `(n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2)`],
  ['cs sk', 3, '(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2)'],
  ['lt', 3, '(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2)'],
  ['lv', 3, '(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2)'],
  ['ro', 3, '(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2)'],
  ['sl', 4, '(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3)'],
  ['ar', 6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5)'],
];

/** The usual Plural-Forms field of a common language, for a new catalog. */
export function pluralFormsFor(language: string): string | undefined {
  const [bare = '', region = ''] = language.split(/[-_.@]/);
  const find = (name: string): (typeof RULES)[number] | undefined =>
    RULES.find(([languages]) => languages.split(' ').includes(name));
  const rule = find(`${bare.toLowerCase()}_${region.toUpperCase()}`) ?? find(bare.toLowerCase());
  return rule && `nplurals=${rule[1]}; plural=${rule[2]};`;
}
