import { SUITES } from './suites/index.js';

const [suite, name, dir] = process.argv.slice(2) as [string, string, string];
const given = await (await SUITES[suite]!()).contenders[name]!(dir);
const turn = typeof given === 'number' ? async (): Promise<number> => given : given;
process.on('message', () => void turn().then((figure) => process.send!(figure)));
process.on('disconnect', () => process.exit());
process.send!('ready');
