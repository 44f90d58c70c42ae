import { textdomain } from '@log-message/report';
import { askPerl } from './ask-perl.js';
import type { Check } from './check.js';

type Case = [text: string, values: object];

const ZONES = ['UTC', 'America/St_Johns', 'Europe/Amsterdam', 'Asia/Kolkata'];
const EDGES = [1, 1.25, 1.75, 9.949, 9.95, 10.5, 999, 999.5, 1000, 1023];
const SIZES = [
  ...[0, -5, '2048'],
  ...Array.from({ length: 9 }, (_, power) => EDGES.map((edge) => edge * 1024 ** power)).flat(),
  ...Array.from({ length: 400 }, (_, step) => Math.round(1.1 ** step)),
];
const MOMENTS = [
  ...Array.from({ length: 100 }, (_, step) => step * 21_000_017),
  ...['1709649000', '2024-01-01', '2024/3/5', '2024-03-05 14:30:00', '2024-07-05T14:30:00'],
  ...['2023-12-31T23:30:00Z', '2024-03-05T14:30:00+02:00', 'Tue, 05 Mar 2024 14:30:00 -0500'],
  ...['5 March 2024', 'Tue Mar  5 14:30:00 2024', new Date(1_709_649_000_123)],
];
const TIMES = [
  'YEAR',
  'DATE',
  'TIME',
  'DT',
  ...['', 'FT', 'ISO', 'ASC', 'RFC822', 'RFC2822'].map((kind) => `DT(${kind})`),
];

function cross(modifiers: string[], values: unknown[]): Case[] {
  return modifiers.flatMap((modifier) => values.map((v): Case => [`<{v${modifier}}>`, { v }]));
}

// Left out: a format on a list, on which String::Print 0.94 dies, and values that it answers with a complaint.
const CASES: Case[] = [
  ...cross([' BYTES', ' BYTES %10s'], SIZES),
  ...cross(
    TIMES.map((name) => ` ${name}`),
    MOMENTS,
  ),
  ...cross([' YEAR'], [1999, ' 2024 ', 2199, 2200]),
  ...cross([' DATE'], ['20240305', 20240305, '2024.3.5', '2024:03:05']),
  ...cross([' TIME'], ['9:5', '23:59:59', '0930', '093015']),
  ...cross(
    ['//here', ' //"no one" ', '//\'a "b"\'', '//""', '//één', '//x %5s'],
    [undefined, null, '', 0, 'a'],
  ),
  ...cross(
    [' BYTES//none', ' DATE //never', '%d //none', '//0 BYTES'],
    [undefined, null, '', 86_400_000 * 9],
  ),
  ...cross(['%d', '%5d', ' %05d', '%-8.2f', '%x', '%+d', '%.3e', '%6s', '%-6.2s'], [0, 7, 1234.567]),
  ...cross(['', '//none'], [[], ['a'], ['a', 2, 'c']]),
  ['{v}', { v: [1, 2], _join: ' | ' }],
];

export const perlStringPrint: Check = (_shared, tally) => {
  const { __x } = textdomain('string-print');
  const before = process.env.TZ;
  try {
    for (const zone of ZONES) {
      process.env.TZ = zone;
      const answers = askPerl<string[]>('string-print.pl', { zone, cases: CASES });
      CASES.forEach(([text, values], index) =>
        tally.same(
          `${text} with ${JSON.stringify(values)} in ${zone}`,
          __x(text, values).message,
          answers[index],
        ),
      );
    }
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
};
