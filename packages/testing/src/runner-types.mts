// Vitest's types can be added to only from a module, so this file alone stays one in the build.
import type {} from 'vitest';
import type { LogMatchers } from './log-matchers.js';

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- No type parameters, as they differ between its versions.
  interface Matchers extends LogMatchers<void> {}
}
