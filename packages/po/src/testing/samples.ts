import { execFileSync } from 'node:child_process';

export const header = (charset = 'UTF-8', plural = 'nplurals=2; plural=(n != 1);') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${plural}\\n"\n`;

/** Every kind of line, laid out as no tool would. */
export const UNTIDY = `#, fuzzy
${header()}

#,  c-format ,keep-me
#: b.ts:2   a.ts:1
#translator's note
#. from the code
msgid   "%d lamp"
msgid_plural ""
  "%d lamps"
msgstr[0] "%d Lampe"
msgstr [1] "%d " "Lampen"
#: \u2068my file.ts\u2069:3
msgctxt ""
msgid "gate" msgstr "Tor"

#, fuzzy
#| msgctxt "old"
#| msgid "gat"
msgid "gate"
msgstr "Pforte"

#~| msgid "attik"
#~ msgid "attic"
#~ msgstr "Dachböden"

# the end
`;

export const gnu = (tool, args, input) => execFileSync(tool, args, { input, stdio: 'pipe' });
export const text = (bytes) => Buffer.from(bytes).toString();
