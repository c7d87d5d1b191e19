import { CORS, preflightHeaders } from './http.js';
import { answerRequest } from './router.js';
import type { World } from './world.js';

/** A `fetch` that needs no key and no network. */
export type SandboxFetch = (input: Request | string | URL, init?: RequestInit) => Promise<Response>;

/** Where the API's own path starts, after whatever `baseUrl` put before it. */
const API_PATH = /\/(search\/2|routing\/(1|matrix)|traffic\/services|maps\/orbis\/places)\/.*/;

export function fetchOf(world: World): SandboxFetch {
  const answer: SandboxFetch = async (input, init) => {
    const request = new Request(input, init);
    if (request.method === 'OPTIONS')
      return new Response(null, { status: 204, headers: preflightHeaders(request) });
    const url = new URL(request.url);
    url.pathname = API_PATH.exec(url.pathname)?.[0] ?? url.pathname;
    const { status, json } = await answerRequest(world, request, url);
    return new Response(JSON.stringify(json), {
      status,
      headers: { ...CORS, 'content-type': 'application/json' },
    });
  };
  return Object.assign(answer, { needsNoKey: true });
}
