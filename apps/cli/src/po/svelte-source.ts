import { commentPiece, projectModule, syntaxError, type Piece, type Source } from './source.js';

interface SvelteNode {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly data?: string;
}

interface Script extends SvelteNode {
  readonly content: SvelteNode;
}

interface Compiler {
  parse(text: string): { html: SvelteNode; instance?: Script; module?: Script };
}

const BLOCK = /<!--[^]*?-->|(<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)(?=<\/\2\s*>)/g;

/** The scripts of a Svelte component and the calls in its markup, found by the project's own Svelte. */
export function svelteSource(text: string, file: string): Source {
  const compiler = projectModule(file, ['svelte/compiler']) as Compiler | undefined;
  if (!compiler) return { pieces: [], passedOver: ['.svelte (Svelte is not installed)'] };

  const { html, instance, module } = parseComponent(compiler, text, file);
  const scripts = [module, instance].filter((script) => !!script);
  const typed = scripts.some(({ start, content }) =>
    /\slang=["']?(ts|typescript)\b/.test(text.slice(start, content.start)),
  );
  const pieces = new Map<number, Piece>();
  const add = ({ start, end }: SvelteNode): void =>
    void pieces.set(start, { code: text.slice(start, end), start, language: typed ? 'ts' : 'js' });

  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    const node = value as SvelteNode & { leadingComments?: SvelteNode[] };
    if (node.type === 'Comment') pieces.set(node.start, commentPiece(node.data ?? '', node.start));
    node.leadingComments?.forEach(add);
    if (node.type === 'CallExpression' || node.type === 'NewExpression') add(node);
    else Object.values(node).forEach(visit);
  }

  for (const { content } of scripts) add(content);
  visit(html);
  return { pieces: [...pieces.values()] };
}

function parseComponent(compiler: Compiler, text: string, file: string): ReturnType<Compiler['parse']> {
  try {
    return compiler.parse(text);
  } catch {
    // Sass, and TypeScript before Svelte 5, need a preprocessor. Blanks keep every offset true.
    const blanked = text.replace(BLOCK, (comment, tag?: string, _name?: string, body: string = '') =>
      tag ? tag + body.replace(/./g, ' ') : comment,
    );
    try {
      return compiler.parse(blanked);
    } catch (cause) {
      const error = cause as Error & { start?: { line: number; column: number } };
      throw syntaxError(file, error, error.start?.line, (error.start?.column ?? 0) + 1);
    }
  }
}
