// Runs in a package's folder, after tsc.
import { toCommonJsTypes } from './commonjs.js';

toCommonJsTypes('dist', (name) => name === 'index.d.ts' || name === 'internal.d.ts');
