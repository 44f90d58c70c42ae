// Turns a released API report into a program that uses all of it. If that no longer compiles, users' programs won't.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const generics = (node) =>
  node.typeParameters ? `<${node.typeParameters.map((each) => each.getText())},>` : '';
const applied = (node) =>
  node.typeParameters ? `<${node.typeParameters.map((each) => each.name.text)}>` : '';
const access = ({ name }) => (ts.isIdentifier(name) ? `.${name.text}` : name.getText());

/** Spells out the keys of an inline type, since only then does the compiler mind a key that is gone. */
function argument({ name, type, dotDotDotToken }) {
  if (dotDotDotToken) return `...${name.getText()}`;
  if (!ts.isTypeLiteralNode(type) || !type.members.every(ts.isPropertySignature)) return name.getText();
  return `{ ${type.members.map((member) => `${member.name.getText()}: ${name.getText()}!${access(member)}`)} }`;
}

/** One call with every argument, and one with only those that were required. */
function calls(callee, node, self = []) {
  const required = node.parameters.filter((each) => !each.questionToken && !each.dotDotDotToken);
  // Nobody uses a result of `void`, so anything may take its place.
  const result =
    node.type
      ?.getText()
      .replace(/\bthis\b/g, 'typeof self')
      .replace(/^void$/, 'unknown') ?? 'unknown';
  return [node.parameters, required].map(
    (given) =>
      `(${generics(node)}(${[...self, ...given.map((each) => each.getText())]}): ${result} => ${callee}(${given.map(argument)}));`,
  );
}

function usesOfClass(node, name) {
  return node.members.flatMap((member) => {
    if (ts.isConstructorDeclaration(member)) return calls(`new ${name}`, member);
    const self = `self: ${has(member, ts.ModifierFlags.Static) ? 'typeof ' : ''}${name}`;
    const target = `self${access(member)}`;
    if (ts.isMethodDeclaration(member)) return calls(target, member, [self]);
    if (ts.isSetAccessor(member)) {
      const [value] = member.parameters;
      return `((${self}, ${value.getText()}) => { ${target} = ${value.name.getText()}; });`;
    }
    const type = `${member.type.getText()}${member.questionToken ? ' | undefined' : ''}`;
    const writable = ts.isPropertyDeclaration(member) && !has(member, ts.ModifierFlags.Readonly);
    return [
      `((${self}): ${type} => ${target});`,
      writable ? `((${self}, value: ${type}) => { ${target} = value; });` : '',
    ];
  });
}

/** Each key still takes what it took. Whether whole values still fit is seen where they are passed. */
function usesOfInterface(node, name) {
  const [before, after] = [node.name.text + applied(node), `now.${name}${applied(node)}`];
  const keys = node.members
    .filter((member) => member.name)
    .map(({ name }) =>
      ts.isComputedPropertyName(name) ? `typeof ${name.expression.getText()}` : `'${name.text}'`,
    );
  return [
    `(${generics(node)}(value: ${after}) => value);`,
    ...keys.map(
      (key) => `(${generics(node)}(value: Pick<${before}, ${key}>): Pick<${after}, ${key}> => value);`,
    ),
  ];
}

function programFor(report, specifier) {
  const source = ts.createSourceFile(
    'report.ts',
    /```ts\n(.*)```/s.exec(report)[1],
    ts.ScriptTarget.Latest,
    true,
  );
  // A name that would clash with a global, such as `alert`, is declared under another and then exported.
  const renamed = new Map(
    source.statements
      .filter(ts.isExportDeclaration)
      .flatMap((node) => node.exportClause.elements)
      .map((each) => [(each.propertyName ?? each.name).text, each.name.text]),
  );
  const lines = source.statements.flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return node.exportClause.elements.map(({ name }) => `export { ${name.text} } from '${specifier}';`);
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.map(({ name }) => `void now.${name.text};`);
    if (ts.isImportDeclaration(node)) return node.getText();
    const name = has(node, ts.ModifierFlags.Export) ? node.name.text : renamed.get(node.name.text);
    if (ts.isFunctionDeclaration(node)) return name ? calls(`now.${name}`, node) : [];
    // Classes with private fields match only themselves, so the released signatures get today's.
    if (ts.isClassDeclaration(node))
      return [
        `import { ${name} as ${node.name.text} } from '${specifier}';`,
        ...usesOfClass(node, node.name.text),
      ];
    if (!name) return node.getText();
    if (ts.isInterfaceDeclaration(node)) return [node.getText(), ...usesOfInterface(node, name)];
    const type = applied(node);
    return [
      node.getText(),
      `(${generics(node)}(value: ${node.name.text}${type}): now.${name}${type} => value);`,
    ];
  });
  return [`import * as now from '${specifier}';`, ...lines].join('\n');
}

/** What each report in `folder` offered and the types at `typesOf(name)` no longer do. */
export function brokenPromises(folder, typesOf) {
  const programs = new Map(
    readdirSync(folder).map((file) => [
      join(folder, file.replace('.api.md', '.mts')).replaceAll('\\', '/'),
      programFor(readFileSync(join(folder, file), 'utf8'), `@log-message/${basename(file, '.api.md')}`),
    ]),
  );
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { '@log-message/*': [typesOf('*')] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => programs.get(file) ?? ts.sys.readFile(file);
  return ts.getPreEmitDiagnostics(ts.createProgram([...programs.keys()], options, host)).map((problem) => {
    const { file, start, messageText } = problem;
    const use = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${basename(file?.fileName ?? '', '.mts')}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}\n  in ${use}`;
  });
}
