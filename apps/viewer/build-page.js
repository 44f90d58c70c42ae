// Writes the whole page as one module, at the path given, so that the command can carry it anywhere.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';

// They stand in the root package.json, which is all that an install from git reads.
const BUNDLED = ['preact', 'uplot', '@tanstack/virtual-core'];
const read = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8');
const readLibrary = (name, file) => read('../../node_modules', name, file);

const { output } = await build({
  input: join(import.meta.dirname, 'src/main.tsx'),
  platform: 'browser',
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  output: { minify: true },
  write: false,
});
const licences = BUNDLED.map((name) => `/*! ${name}\n\n${readLibrary(name, 'LICENSE')}*/\n`).join('');
const styles = readdirSync(join(import.meta.dirname, 'styles'))
  .sort()
  .map((name) => read('styles', name));

const files = {
  '/': { type: 'text/html', body: read('index.html') },
  '/icon.svg': { type: 'image/svg+xml', body: read('icon.svg') },
  '/viewer.js': { type: 'text/javascript', body: licences + output[0].code },
  '/viewer.css': {
    type: 'text/css',
    body: [readLibrary('uplot', 'dist/uPlot.min.css'), ...styles].join('\n'),
  },
};
const [path] = process.argv.slice(2);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, `export const files = ${JSON.stringify(files)};\n`);
