import { parse, type ParserPlugin } from '@babel/parser';
import type { CallExpression, Comment, NewExpression, Node, OptionalCallExpression } from '@babel/types';
import { complain } from '../terminal.js';
import type { Keyword } from './keywords.js';

export interface Found {
  readonly msgid: string;
  readonly plural: string | undefined;
  readonly msgctxt: string | undefined;
  readonly tagged: boolean;
  readonly line: number;
  /** For translators. */
  readonly comments: string[];
}

type Call = CallExpression | OptionalCallExpression | NewExpression;

/** The calls of marker functions in one JavaScript or TypeScript file, in order. */
export function findMessages(code: string, file: string, keywords: ReadonlyMap<string, Keyword>): Found[] {
  const tree = parseSource(code, file);
  const nodes = [...walk(tree.program)];
  const renamed = new Map<string, string | undefined>();
  for (const node of nodes) {
    if (node.type === 'ImportSpecifier') renamed.set(node.local.name, nameOf(node.imported));
    if (node.type !== 'ObjectPattern') continue;
    for (const each of node.properties)
      if (each.type === 'ObjectProperty' && each.value.type === 'Identifier')
        renamed.set(each.value.name, nameOf(each.key));
  }
  const notes = translatorNotes(tree.comments ?? []);

  const calls = nodes.filter((node): node is Call =>
    ['CallExpression', 'OptionalCallExpression', 'NewExpression'].includes(node.type),
  );
  return calls
    .sort((a, b) => a.start! - b.start!)
    .flatMap((call) => {
      const name = nameOf(call.callee) ?? '';
      const keyword =
        keywords.get(name) ??
        (call.callee.type === 'Identifier' ? keywords.get(renamed.get(name) ?? '') : undefined);
      const first = keyword && call.arguments[keyword.msgid];
      if (!first) return [];
      const line = first.loc!.start.line;
      const wanted = [keyword.msgid, keyword.plural, keyword.msgctxt];
      const [msgid, plural, msgctxt] = wanted.map((index) =>
        index === undefined ? undefined : constantText(call.arguments[index]),
      );
      if (
        !msgid ||
        [plural, msgctxt].some((text, index) => text === undefined && wanted[index + 1] !== undefined)
      ) {
        // A variable is how a key marked with N_ gets translated. Text built on the spot is a mistake.
        if (msgid || ['TemplateLiteral', 'BinaryExpression'].includes(first.type))
          complain(`${file}:${line}: skipped a call of ${name} whose text is not constant`);
        return [];
      }
      const near = [line, line - 1, call.loc!.start.line - 1]
        .map((each) => notes.get(each))
        .find((note) => note && note.end <= first.start!);
      if (near) notes.delete(near.line);
      return [{ msgid, plural, msgctxt, tagged: keyword.tagged, line, comments: near?.lines ?? [] }];
    });
}

function parseSource(code: string, file: string): ReturnType<typeof parse> {
  // In a .ts file, `<T>x` is a cast and not JSX.
  const language: ParserPlugin[] = /\.[cm]?ts$/i.test(file)
    ? ['typescript']
    : /\.tsx$/i.test(file)
      ? ['typescript', 'jsx']
      : ['jsx'];
  try {
    return parse(code, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowAwaitOutsideFunction: true,
      plugins: [...language, 'decorators', 'decoratorAutoAccessors'],
    });
  } catch (cause) {
    const { message, loc } = cause as Error & { loc?: { line: number; column: number } };
    throw new Error(
      `${file}${loc ? `:${loc.line}:${loc.column + 1}` : ''}: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
      { cause },
    );
  }
}

function* walk(root: Node): Generator<Node> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    const isNode = typeof (value as Node | null)?.type === 'string';
    if (isNode) yield value as Node;
    if (isNode || Array.isArray(value))
      for (const child of Object.values(value as object)) pending.push(child);
  }
}

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
    return node.computed ? constantText(node.property) : nameOf(node.property);
  // Compilers write an imported call as `(0, module.gettext)(…)`.
  return node.type === 'SequenceExpression' ? nameOf(node.expressions.at(-1)!) : constantText(node);
}

function constantText(node: Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
  if (node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression')
    return constantText(node.expression);
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [constantText(node.left), constantText(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

interface Note {
  readonly lines: string[];
  line: number;
  end: number;
}

/** Comments that start with "TRANSLATORS", with those that run on below them, by the line on which they end. */
function translatorNotes(comments: readonly Comment[]): Map<number, Note> {
  const notes: Note[] = [];
  for (const comment of comments) {
    const lines = comment.value
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/^\s*\*/, '').trim())
      .filter(Boolean);
    const place = { line: comment.loc!.end.line, end: comment.end! };
    const last = notes.at(-1);
    if (/^translators?\b/i.test(lines[0] ?? '')) notes.push({ lines, ...place });
    else if (
      last?.line === comment.loc!.start.line - 1 &&
      comment.start! - last.end <= comment.loc!.start.column + 2
    )
      Object.assign(last, place).lines.push(...lines);
  }
  return new Map(notes.map((note) => [note.line, note]));
}
