/** Which arguments of a marker function are the id, its plural, its context and its domain, counted from 0. */
export interface Keyword {
  readonly msgid: number;
  readonly plural?: number;
  readonly msgctxt?: number;
  readonly domain?: number;
  /** Whether `{name<tag}` in its id asks for a context, as in the report package. */
  readonly tagged: boolean;
}

const BUILT_IN = [
  'loc',
  'maketext',
  '__',
  'N_',
  'gettext',
  'ngettext:1,2',
  'pgettext:1c,2',
  'npgettext:1c,2,3',
  '__x',
  '__nx:1,2',
  '_',
  '$gettext',
  '$ngettext:1,2',
  '$pgettext:1c,2',
  '$npgettext:1c,2,3',
];

/** These take the domain first. */
const WITH_DOMAIN = [
  'dgettext:2',
  'dcgettext:2',
  'dngettext:2,3',
  'dcngettext:2,3',
  'dpgettext:2c,3',
  'dnpgettext:2c,3,4',
];

/** The marker functions, with more given as xgettext spells them: `t`, `tn:1,2` or `tp:1c,2`. */
export function readKeywords(extra: readonly string[]): Map<string, Keyword> {
  return new Map([
    ...BUILT_IN.map(parseKeyword),
    ...WITH_DOMAIN.map(parseKeyword).map(([name, keyword]): [string, Keyword] => [
      name,
      { ...keyword, domain: 0 },
    ]),
    ...extra.map(parseKeyword),
  ]);
}

function parseKeyword(spec: string): [string, Keyword] {
  const [, name, list = '1'] = /^([\p{L}_$][\p{L}\d_$]*)(?::([1-9]c?(?:,[1-9]c?){0,2}))?$/u.exec(spec) ?? [];
  const positions = (context: boolean): number[] =>
    list
      .split(',')
      .filter((each) => each.endsWith('c') === context)
      .map((each) => Number.parseInt(each) - 1);
  const [msgid, plural] = positions(false);
  if (name === undefined || msgid === undefined)
    throw new Error(`--keyword ${spec}: write it as t, tn:1,2 or tp:1c,2`);
  return [name, { msgid, plural, msgctxt: positions(true)[0], tagged: name === '__x' || name === '__nx' }];
}
