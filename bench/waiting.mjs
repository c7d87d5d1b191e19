// Prints the processor time, in ms, that a new Node process uses in 5 s while so many calls wait their turn.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'waychain';

const tomtom = createClient({ key: 'any', rateLimit: 20, fetch: async () => Response.json({ results: [] }) });
for (let query = 0; query < Number(process.argv[2]); query++) void tomtom.geocode({ query }).go();

// Making the calls is not waiting, and neither is collecting the garbage that it leaves.
await sleep(1500);
globalThis.gc?.();
await sleep(500);
const before = process.cpuUsage();
await sleep(5000);
const { user, system } = process.cpuUsage(before);
console.log((user + system) / 1000);
process.exit();
