import type * as Compiler from 'vue/compiler-sfc';
import { commentPiece, projectModule, syntaxError, type Piece, type Source } from './source.js';

type TemplateNode = NonNullable<Compiler.SFCTemplateBlock['ast']>['children'][number];
type Expression = Extract<TemplateNode, { type: typeof INTERPOLATION }>['content'];

// Vue's NodeTypes, which its SFC compiler doesn't export.
const ELEMENT = 1;
const COMMENT = 3;
const EXPRESSION = 4;
const INTERPOLATION = 5;
const DIRECTIVE = 7;

/** Makes a program of a directive's value, where that is not one expression. */
const AS_PROGRAM = new Map<string, (value: string) => string>([
  ['for', (value) => `(${value.replace(/^\(?([^]*?)\)?(\s+)(?:in|of)(?=\s)/, '($1)=>$2')}\n)`],
  ['slot', (value) => `(${value}\n)=>0`],
  ['on', (value) => (/^\s*(\{|(async\s+)?function\b)/.test(value) ? `(${value}\n)` : ` ${value}`)],
]);

/** The scripts and template expressions of a Vue component, found by the project's own Vue. */
export function vueSource(text: string, file: string): Source {
  const compiler = projectModule(file, ['vue/compiler-sfc', '@vue/compiler-sfc']) as
    typeof Compiler | undefined;
  // Vue 2.7 has a module of this name, with another interface.
  if (!compiler || 'parseComponent' in compiler)
    return { pieces: [], passedOver: ['.vue (Vue 3 is not installed)'] };

  const { descriptor, errors } = compiler.parse(text, {
    filename: file,
    sourceMap: false,
    templateParseOptions: { comments: true, prefixIdentifiers: false },
  });
  const error = errors.find((each): each is Compiler.CompilerError => 'code' in each);
  if (error) throw syntaxError(file, error, error.loc?.start.line, error.loc?.start.column);

  const { script, scriptSetup, template } = descriptor;
  const pieces: Piece[] = [];
  const passedOver = new Set<string>();
  for (const block of [script, scriptSetup]) {
    if (!block) continue;
    const { content: code, lang: language = 'js', loc } = block;
    if (/^[jt]sx?$/.test(language)) pieces.push({ code, start: loc.start.offset, language });
    else passedOver.add(`${language} scripts in .vue`);
  }
  const language = pieces.some((piece) => piece.language.startsWith('ts')) ? 'ts' : 'js';

  function add(node: Expression | undefined, directive = ''): void {
    if (node?.type !== EXPRESSION || node.isStatic || node.content.trim() === '') return;
    const code = AS_PROGRAM.get(directive)?.(node.content) ?? `(${node.content}\n)`;
    pieces.push({ code, start: node.loc.start.offset, language });
  }

  function visit(node: TemplateNode): void {
    if (node.type === COMMENT) pieces.push(commentPiece(node.content, node.loc.start.offset));
    if (node.type === INTERPOLATION) add(node.content);
    if (node.type !== ELEMENT) return;
    const directives = node.props.filter((prop) => prop.type === DIRECTIVE);
    if (node.tag === 'translate' || directives.some(({ name }) => name === 'translate'))
      passedOver.add('<translate> and v-translate in .vue');
    for (const { arg, exp, name } of directives) {
      add(arg);
      add(exp, name);
    }
    node.children.forEach(visit);
  }

  if (template?.lang && template.lang !== 'html') passedOver.add(`${template.lang} templates in .vue`);
  else template?.ast?.children.forEach(visit);
  return { pieces, passedOver: [...passedOver] };
}
