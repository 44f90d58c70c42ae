import { join } from 'node:path';
import { expect, it } from 'vitest';
import { brokenPromises } from '../scripts/released-api.js';
import { folder, ROOT } from './sandbox.js';

it('every released name and signature is still there, and no narrower', () => {
  const typesOf = (name) => join(ROOT, 'packages', name, 'dist/index.d.ts');
  expect(brokenPromises(join(ROOT, 'api/released'), typesOf)).toEqual([]);
});

// What was released, a change that keeps it, and a change that breaks it.
const CHANGES = {
  name: ['function f(): void;', 'function f(a?: 1): void;', 'function g(): void;'],
  parameter: ['function f(a: 1 | 2): void;', 'function f(a: number): void;', 'function f(a: 1): void;'],
  optional: [
    'function f(a?: 1): void;',
    'function f(...a: unknown[]): void;',
    'function f(a: 1 | undefined): void;',
  ],
  result: ['function f(): string;', "function f(): 'a';", 'function f(): string | undefined;'],
  inline: [
    'function f(a: { b?: 1; c?: 1 }): void;',
    'function f(a: object): void;',
    'function f(a: { b?: 1 }): void;',
  ],
  method: [
    'class C { m(a: 1 | 2): this; }',
    'class C { m: (a: number) => this; }',
    'class C { m(a: 1): this; }',
  ],
  member: ['class C { static s(): 1; }', 'class C { static s(): 1; t: 1; }', 'class C { s(): 1; }'],
  writable: ['class C { p: 1; }', 'class C { get p(): 1; set p(a: 1); }', 'class C { readonly p: 1; }'],
  constructor: [
    'class C { constructor(a?: 1); }',
    'class C { constructor(a?: 1 | 2); }',
    'class C { constructor(a: 1); }',
  ],
  option: [
    'interface I { a?: 1; b?: 1 }',
    'interface I { a?: 1; b?: 1 | 2; c?: 1 }',
    'interface I { a?: 1 }',
  ],
  required: ['interface I { a?: 1 }', 'interface I { a?: number }', 'interface I { a: 1 }'],
  union: ['type T = 1 | 2;', 'type T = 1 | 2 | 3;', 'type T = 1;'],
};

function packagesBrokenBy(column) {
  const files = Object.entries(CHANGES).flatMap(([name, row]) => [
    [`released/${name}.api.md`, `\`\`\`ts\nexport ${row[0]}\n\`\`\``],
    [`${name}.d.mts`, `export declare ${row[column]}`],
  ]);
  const dir = folder(Object.fromEntries(files));
  const broken = brokenPromises(join(dir, 'released'), (name) => join(dir, `${name}.d.mts`));
  return [...new Set(broken.map((text) => text.split(':')[0]))].sort();
}

it('the check lets a signature widen, and refuses each way of narrowing it', () => {
  expect(packagesBrokenBy(1)).toEqual([]);
  expect(packagesBrokenBy(2)).toEqual(Object.keys(CHANGES).sort());
});
