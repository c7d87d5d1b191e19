import { answerRequest } from './router.js';

/** Where the API's own path starts, after whatever `baseUrl` put before it. */
const API_PATH = /\/(search\/2|routing\/(1|matrix)|traffic\/services)\/.*/;

async function answer(input: Request | string | URL, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const url = new URL(request.url);
  url.pathname = API_PATH.exec(url.pathname)?.[0] ?? url.pathname;
  url.searchParams.set('key', 'sandbox');
  const { status, json } = await answerRequest(request.method, url, await request.text());
  return new Response(JSON.stringify(json), { status, headers: { 'content-type': 'application/json' } });
}

/**
 * Answers from the sandbox, with no key and no network: `configure({ fetch: sandboxFetch })`.
 * It knows central Montevideo. What it has no data for gets a 501 with the reason.
 */
export const sandboxFetch: typeof answer = Object.assign(answer, { needsNoKey: true });
