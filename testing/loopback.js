import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { getResponse } from 'msw';

/** A real HTTP server on loopback. `requests` holds what it got, each with a promise of its socket's end. */
export async function serve(handle) {
  const requests = [];
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    const closed = new Promise((resolve) => response.once('close', resolve));
    void handle(request, response, requests.push({ method, url, headers, closed }) - 1);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** As the API allows other origins: they may read the body, but no header of note. */
export const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers':
    'attributes, content-type, tomtom-api-key, tomtom-api-version, tomtom-user-agent',
};

export function sendJson(response, body, status = 200, headers = {}) {
  response
    .writeHead(status, { 'content-type': 'application/json', ...CORS, ...headers })
    .end(JSON.stringify(body));
}

/** Answers from MSW handlers for api.tomtom.com. */
export async function answerFrom(handlers, request, response) {
  const { method, url, headers } = request;
  if (method === 'OPTIONS') return void response.writeHead(204, CORS).end();
  const body = method === 'POST' ? await text(request) : undefined;
  const reply = await getResponse(
    handlers,
    new Request(`https://api.tomtom.com${url}`, { method, headers, body }),
  );
  if (!reply) throw new Error(`Unhandled request to ${url}`);
  sendJson(response, await reply.json(), reply.status);
}
