import { execFileSync } from 'node:child_process';

/** Runs a service that knows nothing of us, without the flag and with it. */
export function tourOfRegister(): void {
  console.log('A plain Express and pino service answers two requests, and one fails.');
  for (const flags of [[], ['--import', '@log-message/hold/register']]) {
    const args = [...flags, 'plain-service.js'];
    const written = execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' });
    console.log(`$ node ${args.join(' ')}\n${written.replace(/^(?=.)/gm, '  ')}`);
  }
}
