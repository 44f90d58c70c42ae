import { timeOnce } from '../measure.js';
import type { Suite } from '../suite.js';

export const importing: Suite = {
  title: 'import, in a new process',
  unit: 'ms',
  processes: 15,
  contenders: {
    simple: () => timeOnce(() => import('@log-message/simple')),
    consola: () => timeOnce(() => import('consola')),
  },
  goals: [{ of: 'consola', to: 'simple', atLeast: 1 }],
};
