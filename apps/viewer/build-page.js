// Writes the whole page as one module, at the path given, so that the command can carry it anywhere.
// Its libraries stand in the root package.json, which is all that an install from git reads.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { licences } from '../../scripts/licences.js';

const read = (...path) => readFileSync(join(import.meta.dirname, ...path), 'utf8');

const { output } = await build({
  input: join(import.meta.dirname, 'src/main.tsx'),
  platform: 'browser',
  transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  output: { minify: true },
  write: false,
});
const styles = readdirSync(join(import.meta.dirname, 'styles'))
  .sort()
  .map((name) => read('styles', name));

const files = {
  '/': { type: 'text/html', body: read('index.html') },
  '/icon.svg': { type: 'image/svg+xml', body: read('icon.svg') },
  '/viewer.js': { type: 'text/javascript', body: licences(output[0]) + output[0].code },
  '/viewer.css': {
    type: 'text/css',
    body: [read('../../node_modules/uplot/dist/uPlot.min.css'), ...styles].join('\n'),
  },
};
const [path] = process.argv.slice(2);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, `export const files = ${JSON.stringify(files)};\n`);
