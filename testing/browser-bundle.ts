import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const page = (scope) => `
import { MessageStore } from '${scope}/core';
import { LogStack } from '${scope}/stack';
import { parsePo } from '${scope}/po';

const store = new MessageStore({ redact: ['secret'] });
store.store({ message: 'in a browser', tag: 'WEB', data: { secret: 1 } });
store.store({ message: 'to the console', level: 'warn' });
const item = store.first({ tag: /web/i });

const sent = [];
const log = new LogStack((level, message) => sent.push(message), { throwOn: 'error' });
log.debug('held');
log.error('failed');

const latin1 = 'msgid ""\\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\\\n"\\nmsgid "door"\\nmsgstr "T\\xfcr"';
const catalog = parsePo(Uint8Array.from(latin1, (character) => character.charCodeAt(0)));
globalThis.result = { data: item.toJSON().data, file: item.frames[0].file, sent, door: catalog.translate('door'), text: String(catalog.find('door')) };
`;

/** A script that uses core, stack and po, bundled with no polyfill. Any Node import fails the build. */
export async function bundleForBrowser(dir, scope) {
  writeFileSync(join(dir, 'page.js'), page(scope));
  const onLog = (level, log) => {
    if (level === 'warn') throw new Error(log.message);
  };
  const { output } = await build({
    input: join(dir, 'page.js'),
    platform: 'browser',
    onLog,
    write: false,
    output: { format: 'iife' },
  });
  return output[0].code;
}
