import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, runScript } from '../../../testing/sandbox.js';
import { MessageStore } from './index.js';

const log = new MessageStore({ private: true });

describe('a call site', () => {
  it('points at the source under vitest', () => {
    const [{ file, line, column }] = log.store('marker').frames;
    expect(file).toBe(import.meta.filename);
    const lines = readFileSync(file, 'utf8').split('\n');
    expect(lines[line - 1].slice(column - 1)).toMatch(/^store\('marker'\)/);
  });

  const source = `import { MessageStore } from '@log-message/core';\ninterface Gone {\n  a: 1;\n}\nconst item = new MessageStore().store('m');\nconsole.log(item?.location);`;
  const tsx = createRequire(join(ROOT, 'packages/core/package.json')).resolve('tsx/cli');
  it.each([
    ['tsx', `node ${tsx} app.ts`],
    [
      '--enable-source-maps',
      `${ROOT}/node_modules/.bin/tsc app.ts --sourceMap --noCheck --module nodenext && node --enable-source-maps app.js`,
    ],
  ])('points at the source under %s', (_name, shell) => {
    const { dir, stdout } = runScript('', { files: { 'app.ts': source }, shell });
    expect(stdout).toBe(`${dir}/app.ts:5:33\n`);
  });

  it('neither depends on nor changes the settings of Error', () => {
    const { dir, stdout } = runScript(`import { MessageStore } from '@log-message/core';
const hostile = (Error.prepareStackTrace = () => { throw 1; }); Error.stackTraceLimit = 0;
const { location } = new MessageStore().store('m');
console.log(location, Error.stackTraceLimit, Error.prepareStackTrace === hostile);`);
    expect(stdout).toBe(`${dir}/main.js:3:41 0 true\n`);
  });

  it('has traceDepth frames, shared along one path', () => {
    const [a, b] = [1, 2].map(() => log.store('m'));
    expect(a.frames).toBe(b.frames);
    const depthOf = (traceDepth) => new MessageStore({ private: true, traceDepth }).store('m').frames.length;
    expect([depthOf(0), depthOf(2)]).toEqual([0, 2]);
  });

  it('keeps no receiver alive', async () => {
    const receiver = new WeakRef({
      run() {
        return log.store('m');
      },
    });
    const item = receiver.deref().run();
    await new Promise(setImmediate);
    globalThis.gc();
    expect([receiver.deref(), item.frames[0].function]).toEqual([undefined, 'run']);
  });
});
