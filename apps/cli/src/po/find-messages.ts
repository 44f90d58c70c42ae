import type {
  CallExpression,
  Comment,
  File,
  NewExpression,
  Node,
  OptionalCallExpression,
} from '@babel/types';
import { complain } from '../terminal.js';
import type { Keyword } from './keywords.js';

export interface Found {
  readonly msgid: string;
  readonly plural: string | undefined;
  readonly msgctxt: string | undefined;
  readonly domain: string | undefined;
  /** The format flag that an `xgettext:` comment asks for. */
  readonly flag: string | undefined;
  readonly tagged: boolean;
  readonly line: number;
  /** For translators. */
  readonly comments: string[];
}

type Call = CallExpression | OptionalCallExpression | NewExpression;

const ONLY_TYPES =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression)$/;
/** A comment above one of these is not about one of its parts. */
const HOLDS_MANY =
  /^(?:Program|BlockStatement|ClassBody|SwitchCase|(?:Object|Array)Expression|JSX(?:Element|Fragment))$/;
const FLAG_COMMENT = /^xgettext:/;

/** The calls of marker functions in one file, in order, and how many more had no constant text. */
export function findMessages(
  trees: readonly File[],
  file: string,
  keywords: ReadonlyMap<string, Keyword>,
): { messages: Found[]; notConstant: number } {
  const parents = new Map(trees.flatMap((tree) => [...walk(tree.program)]));
  const nodes = [...parents.keys()];
  const renamed = new Map<string, string | undefined>();
  for (const node of nodes) {
    if (node.type === 'ImportSpecifier') renamed.set(node.local.name, nameOf(node.imported));
    if (node.type !== 'ObjectPattern') continue;
    for (const each of node.properties)
      if (each.type === 'ObjectProperty' && each.value.type === 'Identifier')
        renamed.set(each.value.name, nameOf(each.key));
  }
  const notes = translatorNotes(trees.flatMap((tree) => tree.comments ?? []));

  const calls = nodes.filter((node): node is Call =>
    ['CallExpression', 'OptionalCallExpression', 'NewExpression'].includes(node.type),
  );
  const keywordOf = (callee: Node): Keyword | undefined => {
    const name = nameOf(callee) ?? '';
    // The original name comes first: `_` may well stand for `__x`.
    const original = withoutTypes(callee).type === 'Identifier' ? renamed.get(name) : undefined;
    return keywords.get(original ?? name) ?? keywords.get(name);
  };
  const tagged = nodes
    .filter((node) => node.type === 'TaggedTemplateExpression')
    .filter(({ tag }) => keywordOf(tag));
  for (const { loc, tag } of tagged.sort((a, b) => a.start! - b.start!))
    complain(`${file}:${loc!.start.line}: skipped a template that is tagged with ${nameOf(tag)}`);
  let notConstant = tagged.length;
  const messages = calls
    .sort((a, b) => a.start! - b.start!)
    .flatMap((call) => {
      const name = nameOf(call.callee) ?? '';
      const keyword = keywordOf(call.callee);
      if (!keyword || call.arguments.length === 0) return [];
      const first = call.arguments[keyword.msgid] ?? call.arguments.at(-1)!;
      const line = first.loc!.start.line;
      const wanted = [keyword.msgid, keyword.plural, keyword.msgctxt];
      const [msgid, plural, msgctxt] = wanted.map((index) =>
        index === undefined ? undefined : constantText(call.arguments[index]),
      );
      if (
        !msgid ||
        [plural, msgctxt].some((text, index) => text === undefined && wanted[index + 1] !== undefined)
      ) {
        if (msgid !== '') notConstant++;
        // A variable is how a key marked with N_ gets translated. Text built on the spot is a mistake.
        if (msgid || ['TemplateLiteral', 'BinaryExpression'].includes(first.type))
          complain(`${file}:${line}: skipped a call of ${name} whose text is not constant`);
        return [];
      }
      const near = [line, line - 1, ...linesAbove(call, parents)]
        .map((each) => notes.get(each))
        .find((note) => note && note.end <= first.start!);
      if (near) notes.delete(near.line);
      const lines = near?.lines ?? [];
      const comments = lines.filter((each) => !FLAG_COMMENT.test(each));
      const flag = /^xgettext:.*?((?:no-)?javascript-format)/m.exec(lines.join('\n'))?.[1];
      const domain = keyword.domain === undefined ? undefined : constantText(call.arguments[keyword.domain]);
      return [{ msgid, plural, msgctxt, domain, flag, tagged: keyword.tagged, line, comments }];
    });
  return { messages, notConstant };
}

/** Each node, with the one that it is part of. */
function* walk(root: Node): Generator<[Node, Node | undefined]> {
  const pending: [unknown, Node | undefined][] = [[root, undefined]];
  while (pending.length > 0) {
    const [value, parent] = pending.pop()!;
    const isNode = typeof (value as Node | null)?.type === 'string';
    if (isNode) yield [value as Node, parent];
    if (isNode || Array.isArray(value))
      for (const child of Object.values(value as object))
        if (typeof child === 'object') pending.push([child, isNode ? (value as Node) : parent]);
  }
}

/** Where a comment for this call may end: above it, or above a call or statement that it is in, such as `sprintf(`. */
function linesAbove(call: Node, parents: ReadonlyMap<Node, Node | undefined>): number[] {
  const lines: number[] = [];
  for (let node: Node | undefined = call; node && !HOLDS_MANY.test(node.type); node = parents.get(node))
    lines.push(node.loc!.start.line - 1, node.loc!.start.line);
  return lines;
}

/** As `a!`, `a as T` and `a<T>` are just `a` when they run. */
function withoutTypes(node: Node): Node {
  return ONLY_TYPES.test(node.type) ? withoutTypes((node as { expression: Node }).expression) : node;
}

function nameOf(given: Node): string | undefined {
  const node = withoutTypes(given);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
    return node.computed ? constantText(node.property) : nameOf(node.property);
  // Compilers write an imported call as `(0, module.gettext)(…)`.
  return node.type === 'SequenceExpression' ? nameOf(node.expressions.at(-1)!) : constantText(node);
}

function constantText(given: Node | undefined): string | undefined {
  const node = given && withoutTypes(given);
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [constantText(node.left), constantText(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

interface Note {
  readonly lines: string[];
  line: number;
  end: number;
}

/** Comments that start with "TRANSLATORS" or "xgettext:", with those that run on below them, by the line on which they end. */
function translatorNotes(comments: readonly Comment[]): Map<number, Note> {
  const notes: Note[] = [];
  for (const comment of comments) {
    const lines = comment.value
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/^\s*\*/, '').trim())
      .filter(Boolean);
    const place = { line: comment.loc!.end.line, end: comment.end! };
    const last = notes.at(-1);
    const runsOn =
      last?.line === comment.loc!.start.line - 1 &&
      comment.start! - last.end <= comment.loc!.start.column + 2;
    const forTranslators = /^translators?\b/i.test(lines[0] ?? '');
    if (runsOn && (!forTranslators || last.lines.every((line) => FLAG_COMMENT.test(line))))
      Object.assign(last, place).lines.push(...lines);
    else if (forTranslators || FLAG_COMMENT.test(lines[0] ?? '')) notes.push({ lines, ...place });
  }
  return new Map(notes.map((note) => [note.line, note]));
}
