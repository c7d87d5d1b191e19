import { getResponse } from 'msw';

/** Answers a request that Playwright has caught from MSW handlers, as the API would to another origin. */
export async function fulfilFrom(handlers, route) {
  const request = route.request();
  const reply = await getResponse(
    handlers,
    new Request(request.url(), {
      method: request.method(),
      headers: request.headers(),
      body: request.postData(),
    }),
  );
  const headers = { ...Object.fromEntries(reply.headers), 'access-control-allow-origin': '*' };
  await route.fulfill({ status: reply.status, headers, body: Buffer.from(await reply.arrayBuffer()) });
}
