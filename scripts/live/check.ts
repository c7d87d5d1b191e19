import { type ApiError, createClient } from 'waychain';
import { ASSUMPTIONS, NOT_TRIED } from './assumptions.js';
import { CALLS } from './calls.js';
import { type Probe, Untried } from './probe.js';
import { resultChecker } from './result-types.js';

export const MOST_REQUESTS = 75;
const MISFITS_SHOWN = 4;

export interface Row {
  check: string;
  verdict: 'holds' | 'DIFFERS' | 'not tried';
  detail: string;
}

export interface Target {
  key: string;
  fetch(this: void, request: Request, init?: RequestInit): Promise<Response>;
  /** Requests a second. */
  rateLimit?: number;
}

function explain(error: unknown): Omit<Row, 'check'> {
  if (error instanceof Untried) return { verdict: 'not tried', detail: error.message };
  const { name, status, code = '' } = error as ApiError;
  if (status === 501) return { verdict: 'not tried', detail: 'the server has no data for it' };
  if (status === 403) return { verdict: 'not tried', detail: 'this key may not use it' };
  // Never the message, which may repeat anything.
  return {
    verdict: 'DIFFERS',
    detail: status ? `it answered ${status} ${code}`.trim() : `it ended in a ${name}`,
  };
}

/** Calls every service and tries every assumption, one after another. */
export async function checkApi({
  key,
  fetch,
  rateLimit,
}: Target): Promise<{ rows: Row[]; requests: number }> {
  let requests = 0;
  let isSpent = false;
  function countedFetch(request: Request, init?: RequestInit): Promise<Response> {
    isSpent = requests === MOST_REQUESTS;
    if (isSpent) return Promise.resolve(new Response('', { status: 400 }));
    requests++;
    return fetch(request, init);
  }
  const tomtom = createClient({ key, fetch: countedFetch, rateLimit, retries: 0, patience: 0 });
  const ask: Probe['ask'] = (path, init) => {
    const url = new URL(`https://api.tomtom.com${path}`);
    if (!url.searchParams.has('key') && !path.startsWith('/maps/orbis/')) url.searchParams.set('key', key);
    const request = new Request(url, { ...init, signal: AbortSignal.timeout(70_000) });
    request.headers.set('origin', 'https://example.com');
    return countedFetch(request);
  };

  const rows: Row[] = [];
  async function record(
    check: string,
    differences: () => Promise<string | false | undefined>,
  ): Promise<void> {
    const outcome = await differences().then(
      (detail): Omit<Row, 'check'> => ({ verdict: detail ? 'DIFFERS' : 'holds', detail: detail || '' }),
      explain,
    );
    const { verdict, detail } = isSpent
      ? explain(new Untried(`all ${MOST_REQUESTS} requests were spent`))
      : outcome;
    rows.push({ check, verdict, detail: detail.replaceAll(key, '***') });
  }

  const misfitsOf = resultChecker();
  for (const [service, call] of Object.entries(CALLS)) {
    await record(`${service} fits its types`, async () => {
      const result: unknown = await call(tomtom);
      if (!result || (Array.isArray(result) && !result.length)) throw new Untried('nothing was found');
      return misfitsOf(service, result).slice(0, MISFITS_SHOWN).join('; ');
    });
  }
  // The matrix job goes last, as nobody knows how many polls it takes.
  const isJob = ([check]: [string, unknown]) => Number(check.includes('matrix job'));
  for (const [check, assumption] of Object.entries(ASSUMPTIONS).sort((a, b) => isJob(a) - isJob(b))) {
    await record(check, () => assumption({ tomtom, ask }));
  }
  for (const check of NOT_TRIED)
    rows.push({ check, verdict: 'not tried', detail: 'a small check cannot show it' });
  return { rows, requests };
}

export const toTable = (rows: Row[]): string =>
  [
    '| Check | Result | Detail |',
    '|---|---|---|',
    ...rows.map(
      ({ check, verdict, detail }) => `| ${check} | ${verdict} | ${detail.replace(/[|\s]+/g, ' ')} |`,
    ),
  ].join('\n');
