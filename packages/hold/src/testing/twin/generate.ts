import { ACTIONS } from './tables/actions.js';
import { ENDINGS } from './tables/endings.js';
import { FRAMEWORKS } from './tables/frameworks.js';
import { LIBRARIES } from './tables/libraries.js';
import { OUTCOMES } from './tables/outcomes.js';

/** One program, as names of rows. */
export interface Plan {
  name: string;
  library: string;
  setUp: string;
  framework: string;
  ending: string;
  requests: { id: string; action: string; outcome: string }[];
}

const namesIn = (table, test = (row) => Boolean(row)) =>
  Object.keys(table).filter((name) => test(table[name]));

/** A program for each set-up, and for each library one for each action that must be alone. */
export function generate(seed: number): Plan[] {
  const shuffle = shuffler(seed);
  /** Deals every name once before it deals any again. */
  const dealer = (names) => {
    let left = [];
    return () => (left = left.length > 0 ? left : shuffle(names)).pop();
  };
  const framework = dealer(namesIn(FRAMEWORKS));
  const ending = dealer(namesIn(ENDINGS));
  const success = dealer(namesIn(OUTCOMES, (row) => !row.fails));
  const failure = dealer(namesIn(OUTCOMES, (row) => row.fails));

  function plan(library, setUp, actions, note = ''): Plan {
    const row = LIBRARIES[library].setUps[setUp];
    const steps = actions.flatMap((action) => [success(), failure()].map((outcome) => ({ action, outcome })));
    const requests = shuffle(steps).map((step, index) => ({ id: `req-${index + 10}`, ...step }));
    const chosen = { framework: row.framework ?? framework(), ending: row.ending ?? ending() };
    const name = `${library} ${setUp}${note}, on ${chosen.framework}, which ${chosen.ending}`;
    return { name, library, setUp, ...chosen, requests };
  }

  const together = namesIn(ACTIONS, (row) => !row.alone);
  const alone = namesIn(ACTIONS, (row) => row.alone);
  return Object.entries(LIBRARIES).flatMap(([library, { setUps }]) => {
    const names = namesIn(setUps);
    // A logger that is closed can't be called after the response.
    const actionsFor = (setUp) => together.filter((name) => !(setUps[setUp].closes && ACTIONS[name].isLate));
    return [
      ...names.map((setUp) => plan(library, setUp, actionsFor(setUp))),
      ...alone.map((action) => plan(library, names[0], [action], `, that ${action}`)),
    ];
  });
}

function shuffler(seed: number) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0);
  return (list) =>
    list
      .map((item) => ({ item, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
}
