/** How a program ends. */
export const ENDINGS = {
  'ends normally': { run() {} },
  'sets an exit code': { fails: true, run: () => (process.exitCode = 3) },
  'ends by an uncaught error': {
    fails: true,
    run() {
      throw new Error('out of stock');
    },
  },
  'ends by an unhandled rejection': { fails: true, run: () => Promise.reject(new Error('out of stock')) },
};
