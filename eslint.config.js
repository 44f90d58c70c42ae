import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const CORE = ['core', 'config', 'handlers', 'item'];
const MAY_IMPORT = {
  item: [],
  handlers: ['item'],
  config: [],
  core: ['item', 'handlers', 'config'],
  simple: CORE,
  stack: CORE,
  targets: ['item'],
  journal: CORE,
  redis: CORE,
  po: [],
  'po-sql': ['po', 'i18n'],
  i18n: ['po'],
  report: ['i18n', 'targets', ...CORE],
};
const BASE = [...CORE, 'simple', 'stack'];
const TESTS = ['**/*.test.ts', '**/testing/**'];

function importRules([name, allowed]) {
  const message = `${name} may import ${allowed.join(', ') || 'none'} of our packages.`;
  const patterns = [
    { regex: `^@log-message/(?!(${allowed.join('|')})(/internal)?$)`, message },
    { regex: '^(\\.\\./)+[\\w-]+/(src|dist)/', message: 'Import another package by its name.' },
  ];
  if (BASE.includes(name)) {
    patterns.push(
      { regex: '^(?!\\.|@log-message/|node:)', message: 'The base packages take no outside dependency.' },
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
      ],
    },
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
    files: ['**/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(importRules),
);
