// Stands in for a warehouse's own command, which takes rows of stock as JSON.
import { json } from 'node:stream/consumers';

const rows = (await json(process.stdin)) as { sku: string; count: number }[];
const negative = rows.filter((row) => row.count < 0);
for (const { sku } of negative) console.error(`${sku}: a count cannot be negative`);
if (negative.length > 0) process.exitCode = 2;
else console.log(`took ${rows.length} rows`);
