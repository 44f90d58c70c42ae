import { localeOf } from './locale-of.js';

const SLAVIC_FEW = 'n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)';

const RULES: readonly (readonly [languages: string, nplurals: number, expression: string])[] = [
  // As gettext's manual and translators' tools have them.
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
  // Derived from the cardinal rules of Unicode CLDR 48: its categories that whole numbers take, in its order.
  ['bm bo dz hnj ig ii jbo jv kde kea km lkt lo my nqo osa sah ses sg su to tpi wo yo yue', 1, '0'],
  [
    'af an asa ast az bal bem bez brx ce cgg chr ckb dv ee fur fy gsw ha haw ia ie io jgo jmc ka kaj ' +
      'kcg kk kkj kl ks ksb ku ky lb lg lij mas mgo ml mn mr nah nd ne nnh nr ny nyn om or os pap ps ' +
      'rm rof rwk saq sc sd sdh seh sn so ss ssy st sw syr ta te teo tig tk tn ts ug ur uz ve vo vun ' +
      'wae xh xog yi',
    2,
    '(n != 1)',
  ],
  ['ak am as bho bn csw doi fa ff gu guw hi hy kab kn kok ln mg nso pa pcm si ti wa zu', 2, '(n > 1)'],
  ['ceb fil', 2, '(n%10!=4 && n%10!=6 && n%10!=9 ? 0 : 1)'],
  ['is mk', 2, '(n%10==1 && n%100!=11 ? 0 : 1)'],
  ['tzm', 2, '(n<=1 || n>=11 && n<=99 ? 0 : 1)'],
  ['blo cv ksh lag', 3, '(n==0 ? 0 : n==1 ? 1 : 2)'],
  ['iu naq sat se sma smi smj smn sms', 3, '(n==1 ? 0 : n==2 ? 1 : 2)'],
  ['lld scn vec', 3, '(n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2)'],
  ['prg', 3, '(n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 && n%100!=11 ? 1 : 2)'],
  ['shi', 3, '(n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2)'],
  ['dsb hsb', 4, '(n%100==1 ? 0 : n%100==2 ? 1 : n%100>=3 && n%100<=4 ? 2 : 3)'],
  ['gd', 4, '(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>=3 && n<=10 || n>=13 && n<=19 ? 2 : 3)'],
  [
    'gv',
    4,
    '(n%10==1 ? 0 : n%10==2 ? 1 : n%100==0 || n%100==20 || n%100==40 || n%100==60 || n%100==80 ? 2 : 3)',
  ],
  [
    'sgs',
    4,
    '(n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n!=2 && n%10>=2 && n%10<=9 && (n%100<11 || n%100>19) ? 2 : 3)',
  ],
  [
    'br',
    5,
    '(n%10==1 && n%100!=11 && n%100!=71 && n%100!=91 ? 0 : n%10==2 && n%100!=12 && n%100!=72 && n%100!=92 ? 1 : (n%10>=3 && n%10<=4 || n%10==9) && (n%100<10 || n%100>19) && (n%100<70 || n%100>79) && (n%100<90 || n%100>99) ? 2 : n!=0 && n%1000000==0 ? 3 : 4)',
  ],
  ['ga', 5, '(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4)'],
  ['mt', 5, '(n==1 ? 0 : n==2 ? 1 : n==0 || n%100>=3 && n%100<=10 ? 2 : n%100>=11 && n%100<=19 ? 3 : 4)'],
  ['ars', 6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 && n%100<=99 ? 4 : 5)'],
  ['cy', 6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5)'],
  [
    'kw',
    6,
    '(n==0 ? 0 : n==1 ? 1 : (n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82) || n%1000==0 && (n%100000>=1000 && n%100000<=20000 || n%100000==40000 || n%100000==60000 || n%100000==80000) || n!=0 && n%1000000==100000 ? 2 : n%100==3 || n%100==23 || n%100==43 || n%100==63 || n%100==83 ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5)',
  ],
];

/** The usual Plural-Forms field of a language, for a new catalog. */
export function pluralFormsFor(language: string): string | undefined {
  const [bare = '', region = ''] = language.split(/[-_.@]/);
  const find = (name: string): (typeof RULES)[number] | undefined =>
    RULES.find(([languages]) => languages.split(' ').includes(name));
  const rule =
    find(`${bare.toLowerCase()}_${region.toUpperCase()}`) ??
    find(bare.toLowerCase()) ??
    find(localeOf(bare)?.language ?? '');
  return rule && `nplurals=${rule[1]}; plural=${rule[2]};`;
}
