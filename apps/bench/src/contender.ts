import { SUITES } from './suites/index.js';

const [suite, name, dir] = process.argv.slice(2) as [string, string, string];
const figure = await (await SUITES[suite]!()).contenders[name]!(dir);
process.stdout.write(`${figure}\n`, () => process.exit());
