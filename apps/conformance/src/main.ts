import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Tally, type Check } from './check.js';
import { dpkgAnswers } from './dpkg-answers.js';
import { djangoLookups } from './i18n-django.js';
import { logCases } from './log-cases.js';
import { logFormats } from './log-formats.js';
import { logKinds } from './log-kinds.js';
import { perlLogReport } from './perl-log-report.js';
import { perlMaketext } from './perl-maketext.js';
import { perlStringPrint } from './perl-string-print.js';
import { perlLogMessage } from './perl-log-message.js';

import {
  djangoLayout,
  djangoMoFiles,
  djangoPluralRules,
  djangoRoundTrips,
  djangoUpdates,
} from './po-django.js';
import { checkAgainstMsgfmt, checkVerdicts } from './po-check.js';
import { djangoCounts, djangoWrites } from './po-sql-django.js';
import { sharedCases, sharedFiles } from './po-shared-files.js';

const CHECKS: Record<string, Check> = {
  'core: recorded answers on a real log': dpkgAnswers,
  'core: random operations against Log::Message': perlLogMessage,
  'reader: the listed cases': logCases,
  "reader: the same events in other loggers' formats": logFormats,
  'failures: the listed kinds': logKinds,
  'po: the listed cases': sharedCases,
  "po: other projects' test files, judged by GNU gettext": sharedFiles,
  "po: Django's catalogs come back byte for byte, also through JSON": djangoRoundTrips,
  "po: Django's catalogs compile to msgfmt's bytes": djangoMoFiles,
  "po: Django's plural rules for 0 to 200": djangoPluralRules,
  "po: Django's entries are laid out as by msgcat (98% must be)": djangoLayout,
  'po: update does what msgmerge does': djangoUpdates,
  'po check: the listed verdicts': checkVerdicts,
  "po check: Django's catalogs with seeded damage, against msgfmt -c": checkAgainstMsgfmt,
  "i18n: look-ups in Django's catalogs, against the C library": djangoLookups,
  'i18n: bracket notation, against Locale::Maketext': perlMaketext,
  'report: reason ranges and modes, against Log::Report': perlLogReport,
  'report: modifiers, against String::Print': perlStringPrint,
  "po-sql: counts in Django's catalogs, against msgfmt --statistics": djangoCounts,
  'po-sql: every file written passes msgfmt, with the same counts': djangoWrites,
};

const [folder, filter = ''] = process.argv.slice(2).filter((argument) => argument !== '--');
const shared = resolve(process.env.INIT_CWD ?? '.', folder ?? '');
if (!folder || !existsSync(shared)) {
  console.error(
    'Usage: pnpm conformance FOLDER [NAME]\nFOLDER holds the outside test files, in logs/ and po/.',
  );
  process.exit(2);
}

// Node 20 would read these at each of the many starts of `logmsg`.
delete process.env.NODE_EXTRA_CA_CERTS;

const verdicts: boolean[] = [];
for (const [name, check] of Object.entries(CHECKS).filter(([name]) => name.includes(filter))) {
  const tally = new Tally();
  let passed = false;
  try {
    await check(shared, tally);
    passed = tally.compared > 0 && tally.different <= tally.compared * (1 - tally.required);
  } catch (error) {
    tally.notes.push(String((error as Error).stack));
  }
  verdicts.push(passed);
  console.log(
    `${passed ? 'ok  ' : 'FAIL'} ${name}: ${tally.compared - tally.different} of ${tally.compared} agree`,
  );
  if (!passed || filter) for (const note of tally.notes) console.log(`     ${note}`);
}
const failed = verdicts.filter((passed) => !passed).length;
console.log(`${verdicts.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || verdicts.length === 0 ? 1 : 0;
