/** How a handler ends. `run` gives the status. */
export const OUTCOMES = {
  'answers 200': { run: () => 200 },
  'answers 404': { run: () => 404 },
  'answers 500': { fails: true, run: () => 500 },
  throws: {
    fails: true,
    run() {
      throw new Error('no price');
    },
  },
  'is left by the client': {
    fails: true,
    async run({ leave, closed }) {
      leave();
      await closed;
      return 200;
    },
  },
};
