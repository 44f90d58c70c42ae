import { setFlagsFromString } from 'node:v8';

/** Left alone, V8 would keep up to 200 MB more on a large log, to collect garbage a little less often. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
  // Node 20's young generation stops at a modest size, and holding it below that costs a quarter of the speed.
  if (parseInt(process.versions.node) > 20) setFlagsFromString('--semi-space-growth-factor=1');
}
