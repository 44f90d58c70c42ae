// Runs in a package's folder, after tsc.
import { toCommonJsTypes } from './commonjs.js';

toCommonJsTypes('dist', (name) => /^(index|internal|register)\.d\.ts$/.test(name));
