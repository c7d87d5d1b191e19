// npm run check:live: compares the live API with what waychain expects of it. With --sandbox it rehearses.
import manifest from '../../package.json' with { type: 'json' };
import { checkApi, MOST_REQUESTS, type Target, toTable } from './check.js';

/** Just under TomTom's usual limit. */
const REQUESTS_A_SECOND = 4;

async function chooseTarget(): Promise<Target | undefined> {
  if (process.argv.includes('--sandbox')) return (await import('./sandbox-target.js')).sandboxTarget;
  const key = process.env.TOMTOM_KEY?.trim();
  return key ? { key, fetch, rateLimit: REQUESTS_A_SECOND } : undefined;
}

const target = await chooseTarget();
if (target) {
  const { rows, requests } = await checkApi(target);
  const against = target.rateLimit ? 'api.tomtom.com' : 'the sandbox';
  console.log(
    `waychain ${manifest.version} against ${against}, Node ${process.version}, ${requests} requests\n\n${toTable(rows)}`,
  );
  const hasTriedNothing = rows.every(({ verdict }) => verdict === 'not tried');
  process.exitCode = hasTriedNothing || rows.some(({ verdict }) => verdict === 'DIFFERS') ? 1 : 0;
} else {
  console.log(`Nothing was sent, because TOMTOM_KEY is not set.

With a key, this calls every service of api.tomtom.com and tries the assumptions that waychain rests on.
It spends at most ${MOST_REQUESTS} requests of your quota, and prints a table that holds no key.

  TOMTOM_KEY=... npm run check:live
  npm run check:live -- --sandbox     (a rehearsal, with no key and no network)`);
}
