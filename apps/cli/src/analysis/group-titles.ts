import { foldText } from './fold.js';
import { partsOf, showTitle, type TitlePart } from './raw-title.js';
import { ANY, learnTemplates, type Template } from './templates.js';
import { commonText, tokensOf, type Token } from './tokens.js';

/** From each raw title, given with its number of failures, to the title of its kind. */
export function groupTitles(counts: ReadonlyMap<string, number>): Map<string, string> {
  const shown = new Map<string, string>();
  for (const templates of byAnchor(counts).values())
    for (const { titles } of learnTemplates([...templates.values()])) {
      const title = commonTitle(titles);
      for (const each of titles) shown.set(each, title);
    }
  return shown;
}

/** Only titles with one anchor can be of one kind. Under each, a template is found by its words. */
function byAnchor(counts: ReadonlyMap<string, number>): Map<string, Map<string, Template>> {
  const anchors = new Map<string, Map<string, Template>>();
  for (const [title, count] of counts) {
    const parts = partsOf(title);
    const tokens = parts.flatMap(({ message }) => tokensOf(message));
    const anchor = [...parts.map(anchorOf), ...tokens.map(({ gap }) => gap)].join('\n');
    const templates = anchors.get(anchor) ?? anchors.set(anchor, new Map()).get(anchor)!;
    const words = wordsOf(tokens, parts[0]!);
    const key = words.join('\n');
    if (!templates.has(key))
      templates.set(key, { words, roles: tokens.map(({ role }) => role), titles: [], count: 0 });
    const template = templates.get(key)!;
    template.titles.push(title);
    template.count += count;
  }
  return anchors;
}

/** With no line number, which a deploy moves. A file's name may hold a build's hash. */
function anchorOf({ head, code, call, file }: TitlePart): string {
  // One line may give a plain error's message alone, and another with its name.
  return [head === 'Error:' ? '' : head, code, call, foldText(file)].join('\t');
}

function wordsOf(tokens: Token[], { file }: TitlePart): string[] {
  // A message that is all values has nothing else to be known by.
  const known = file !== '' || tokens.some(({ role, text }) => role !== 'value' && text !== '');
  return tokens.map(({ role, text }) =>
    role === 'name' ? text : role === 'value' && known ? ANY : foldText(text),
  );
}

/** Shows the real value wherever all have the same one. */
function commonTitle(titles: string[]): string {
  const parts = partsOf(titles[0]!);
  if (titles.length === 1) return showTitle(parts);
  const common = parts.map((part) => ({ ...part, tokens: tokensOf(part.message) }));
  for (const title of titles)
    for (const [at, { head, file, line, message }] of partsOf(title).entries()) {
      const part = common[at]!;
      part.head ||= head;
      if (part.line !== line) part.line = '';
      part.file = commonText(part.file, file);
      part.tokens = tokensOf(message).map((token, place) => ({
        ...token,
        text: commonText(part.tokens[place]?.text ?? '', token.text),
      }));
    }
  return showTitle(
    common.map((part) => ({ ...part, message: part.tokens.map(({ gap, text }) => gap + text).join('') })),
  );
}
