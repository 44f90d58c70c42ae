import { escapeRegex, parseSearch, type FilterFlags } from '@log-message/reader/internal';

/** The page's filter, as flags of `logmsg query`. */
export interface ViewFilter {
  /** What the index can answer. */
  readonly quick: FilterFlags;
  /** What needs the text. Undefined if nothing does. */
  readonly text?: FilterFlags;
  readonly words: readonly string[];
}

const MAX_SEARCH_LENGTH = 2000;

/** Throws on a mistake in the search. */
export function viewFilter(params: URLSearchParams): ViewFilter {
  const exactly = (part: string): string[] => params.getAll(part).map((name) => `^${escapeRegex(name)}$`);
  const time = (end: string): string | undefined =>
    params.has(end) ? new Date(Number(params.get(end))).toISOString() : undefined;
  const quick = { level: exactly('level'), tag: exactly('tag'), since: time('since'), until: time('until') };
  const search = params.get('q')?.trim() ?? '';
  if (search === '') return { quick, words: [] };
  if (search.length > MAX_SEARCH_LENGTH) throw new Error(`A search can have ${MAX_SEARCH_LENGTH} characters`);
  const clauses = parseSearch(search);
  const words = clauses.flatMap(({ terms }) =>
    terms.flatMap(({ not, atoms }) =>
      atoms.flatMap(([flag, value]) => (flag === 'grep' && !not ? value : [])),
    ),
  );
  // What has a flag of its own is written so.
  const flags = {
    field: [] as string[],
    grep: [] as string[],
    regex: [] as string[],
    search: [] as string[],
  };
  for (const {
    text,
    terms: [term, other],
  } of clauses) {
    const [flag, value] =
      other || term!.not || term!.atoms.length > 1 ? (['search', text] as const) : term!.atoms[0]!;
    flags[flag].push(value);
  }
  const { grep, regex, field } = flags;
  // `-i` is for the words alone, so it serves only where it would reach nothing else.
  if (quick.tag.length + regex.length === 0 && !field.some((each) => each.includes('~')))
    return { quick, words, text: { ...flags, ignoreCase: grep.length > 0 } };
  return {
    quick,
    words,
    text: {
      field,
      search: flags.search,
      regex: [...grep.map((word) => `/${escapeRegex(word) || '(?:)'}/i`), ...regex],
    },
  };
}
