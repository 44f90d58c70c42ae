import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const CORE = ['core', 'config', 'handlers', 'item'];
// Each may also import base.
const MAY_IMPORT = {
  base: [],
  item: [],
  handlers: ['item'],
  config: [],
  core: ['item', 'handlers', 'config'],
  simple: CORE,
  stack: CORE,
  targets: ['item'],
  hold: ['stack', 'targets', ...CORE],
  testing: ['stack', ...CORE],
  reader: CORE,
  journal: ['reader', ...CORE],
  redis: ['stack', ...CORE],
  po: [],
  'po-sql': ['po', 'i18n'],
  i18n: ['po'],
  report: ['i18n', 'targets', ...CORE],
};
// Inside these packages, a folder may import only those before it, types included. Files beside the folders are on top.
const LAYERS = {
  'packages/stack': ['lines', 'scopes', 'output', 'release', 'traces', 'units', 'http'],
  'packages/hold': ['patching', 'loggers', 'io', 'units', 'streams', 'register'],
  'apps/cli': ['analysis', 'sources', 'tally', 'log', 'view', 'po'],
};
// The files beside the folders that any of them may import.
const BELOW_LAYERS = [
  'options.ts',
  'settings.ts',
  'create-hold.ts',
  'terminal.ts',
  'small-heap.ts',
  'collect.ts',
  'find-files.ts',
  'wildcards.ts',
];
const SELF_CONTAINED = ['base', ...CORE, 'simple', 'stack', 'hold', 'testing'];
const ONLY_IN_BASE = [
  { selector: 'Identifier[name="getBuiltinModule"]', message: 'Use nodeModule().' },
  { selector: 'Identifier[name="emitWarning"]', message: 'Use warn() or warnOnce().' },
];
const TESTS = ['**/*.test.ts', 'testing/**', '**/src/testing/**'];

function importRules([name, others]) {
  const allowed = ['base', ...others];
  const message = `Of our packages, ${name} may import ${allowed.join(', ')}.`;
  const patterns = [
    { regex: `^@log-message/(?!(${allowed.join('|')})(/internal)?$)`, message },
    { regex: '^(\\.\\./)+[\\w-]+/(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (SELF_CONTAINED.includes(name)) {
    patterns.push(
      {
        regex: '^(?!\\.|@log-message/|node:)',
        allowTypeImports: name === 'testing',
        message: 'This package takes no outside dependency.',
      },
      {
        regex: '^node:',
        allowTypeImports: true,
        message: 'Use nodeModule(), so that this bundles for a browser.',
      },
    );
  }
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression',
          message: 'Import statically, so that the rule for imports can see it.',
        },
        ...(name === 'base' ? [] : ONLY_IN_BASE),
      ],
    },
  };
}

function layerRules([folder, layers]) {
  const src = `${import.meta.dirname}/${folder}/src`;
  const zones = layers.map((layer, index) => ({
    target: `${src}/${layer}`,
    from: src,
    except: [...layers.slice(0, index + 1), ...BELOW_LAYERS],
    message: `The layers are ${layers.join(', ')}.`,
  }));
  return {
    files: [`${folder}/src/**/*.ts`],
    ignores: TESTS,
    rules: { 'import-x/no-restricted-paths': ['error', { zones }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      // Finding and escaping control characters is part of the job.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // `import { type A }` still loads the file, but the rule for circles takes it for types alone.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(importRules),
  Object.entries(LAYERS).map(layerRules),
);
