// Prints, for each client, how many of 1,000 overlapping scopes sent a header that was not their own.
import log from '../../../../dist/register.js';
import { CLIENTS, startStock } from '../http-clients.js';

const { url, close } = await startStock();
const wrong = {};
for (const name of process.argv.slice(2)) {
  const client = CLIENTS[name](url);
  const isWrong = async () =>
    (await client.get(`${url}/trace`)).slice(3, 35) !== log.traceparent.slice(3, 35);
  const results = await Promise.all(Array.from({ length: 1000 }, () => log.scope(isWrong)));
  wrong[name] = results.filter(Boolean).length;
  await client.close();
}
close();
console.log(JSON.stringify(wrong));
