import { admit } from './admit.js';
import { type ProxyOptions, readOptions, type Settings } from './options.js';
import { corsFor, isFromOtherSite, preflightFor } from './origins.js';
import { refuseUnless, Refusal } from './refusal.js';
import { forward, type Reply } from './upstream.js';

export type { ProxyOptions } from './options.js';
export type { ServiceName } from './routes.js';

/** Whatever upstream sent, no browser takes it for a page of this site, and no cache keeps it. */
const ALWAYS = {
  'content-type': 'application/json',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

// Not by its class, of which an adaptor for Node may have its own.
const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function';

async function askAllow(request: Request, { allow }: Settings): Promise<unknown> {
  try {
    return allow ? await allow(request) : true;
  } catch (error) {
    console.error('waychain/proxy: the allow option threw', error);
    throw new Refusal(500, undefined, "The proxy's allow option failed");
  }
}

async function answer(request: Request, settings: Settings, isListed: boolean): Promise<Reply | Response> {
  refuseUnless(
    isListed || !isFromOtherSite(request),
    403,
    'account',
    'The proxy refuses pages of other sites. Add this one to its origins option',
  );
  // A preflight carries no login, so `allow` could only refuse it.
  if (request.method === 'OPTIONS' && isListed) return { status: 204, headers: preflightFor(request) };
  const verdict = await askAllow(request, settings);
  if (isResponse(verdict)) return verdict;
  // A limiter's `{ success: false }` is truthy.
  refuseUnless(
    verdict === true,
    401,
    'account',
    "The proxy's allow option refused this request. Only true lets one through",
  );
  return forward(request, await admit(request, settings), settings);
}

function withHeaders(response: Response, added: Record<string, string>): Response {
  const headers = new Headers(response.headers);
  // A Response that came from `fetch` has been decoded, so these no longer describe its body.
  for (const stale of ['content-encoding', 'content-length']) headers.delete(stale);
  for (const [name, value] of Object.entries(added)) if (!headers.has(name)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

/**
 * Makes the server's half of a proxy: a handler that adds your key to the calls that you allow, and refuses the rest.
 * In the page, set `baseUrl` to its path.
 */
export function createProxy(options: ProxyOptions): (request: Request) => Promise<Response> {
  const settings = readOptions(options);
  return async (request) => {
    const cors = corsFor(request, settings.origins);
    const reply = await answer(request, settings, !!cors).catch((error: unknown): Reply => {
      if (error instanceof Refusal) return { status: error.status, body: error.body };
      throw error;
    });
    if (isResponse(reply)) return withHeaders(reply, cors ?? {});
    return new Response(reply.body || null, {
      status: reply.status,
      headers: { ...ALWAYS, ...cors, ...reply.headers },
    });
  };
}
