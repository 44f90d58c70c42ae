import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterTest, folder } from '../../../../testing/sandbox.js';
import { connect } from '../index.js';

const header = (language, rule) =>
  `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: ${rule}\\n"\n`;

export const DE = `${header('de', 'nplurals=2; plural=n!=1;')}
# one
# two
#: old.ts:1 b.ts:2
#, my-flag, no-php-format
msgid   "door"
msgstr "Tür"

#, c-format
msgid "%d key"
msgid_plural "%d keys"
msgstr[0] "%d Schlüssel"
msgstr[1] "%d Schlüssel"

msgctxt "car"
msgid "door"
msgstr "Tür"

#, fuzzy
#| msgid "Hi [_1]"
msgid "Hello [_1]"
msgstr "Hallo [_1]"

msgid "wall"
msgstr ""

#~ msgid "roof"
#~ msgstr "Dach"
`;

export const RU = `${header('ru', 'nplurals=3; plural=n%3;')}\nmsgid "door"\nmsgstr "Дверь"\n\nmsgid "wall"\nmsgstr "Стена"\n`;

export function opened(options = {}, files = {}) {
  const dir = folder({ 'de.po': DE, 'ru.po': RU, ...files });
  const db = connect({ dir, ...options });
  afterTest(() => db.close());
  return { db, dir, read: (name = 'de.po', encoding = 'utf8') => readFileSync(join(dir, name), encoding) };
}
