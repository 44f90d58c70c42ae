import { createRequire } from 'node:module';

// Sends a server its requests from a process of its own, which stays warm between turns.
const autocannon = createRequire(import.meta.url)('autocannon') as (
  options: object,
) => Promise<Record<string, number>>;

process.on('message', (job: { url: string; amount: number }) => {
  void autocannon({ ...job, connections: 20, sampleInt: 20 }).then((result) => process.send!(result['2xx']!));
});
process.on('disconnect', () => process.exit());
