import { describe, expect, it } from 'vitest';
import { compare } from './testing/twin/compare.js';
import { generate } from './testing/twin/generate.js';
import { run } from './testing/twin/run.js';
import { ACTIONS } from './testing/twin/tables/actions.js';
import { ENDINGS } from './testing/twin/tables/endings.js';
import { FRAMEWORKS } from './testing/twin/tables/frameworks.js';
import { OUTCOMES } from './testing/twin/tables/outcomes.js';
import { REGISTER } from './testing/unedited.js';

// Another seed pairs the rows differently. What may differ between twins is in `testing/twin/allowed.ts`.
const SEED = Number(process.env.TWIN_SEED ?? 1);
const PLANS = generate(SEED);
const REQUESTS = PLANS.flatMap(({ requests }) => requests);

describe(`the programs of seed ${SEED}`, () => {
  it.each([
    ['framework', FRAMEWORKS, PLANS],
    ['ending', ENDINGS, PLANS],
    ['action', ACTIONS, REQUESTS],
    ['outcome', OUTCOMES, REQUESTS],
  ])('have every %s', (key, table, users) => {
    expect(new Set(users.map((each) => each[key]))).toEqual(new Set(Object.keys(table)));
  });

  for (const plan of PLANS) {
    it.concurrent(`work with the flag as without it: ${plan.name}`, async ({ expect }) => {
      // Twins that are broken alike would be equal too.
      const plain = await run(plan, []);
      expect(plain.seen.responses, plain.logs.stderr.join('\n')).toHaveLength(plan.requests.length);
      expect(Object.values(plain.logs).join()).toContain('answering');

      const flagged = await run(plan, ['--import', REGISTER]);
      const { rest, repeated, missing } = compare(plan, plain, flagged);
      expect.soft(flagged.exit, 'the exit code').toBe(plain.exit);
      expect.soft(flagged.seen, 'what the program saw').toEqual(plain.seen);
      expect.soft(rest, 'the lines that it wrote').toEqual(plain.logs);
      expect.soft(repeated, 'lines that were added twice').toEqual([]);
      expect.soft(missing, 'debug lines that a failed request lacks').toEqual([]);
    });
  }
});
