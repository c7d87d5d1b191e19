export const API_URLS = /^https:\/\/api\.tomtom\.com\/(?:search|routing|traffic|maps\/orbis\/places)\//;

export const CORS = { 'access-control-allow-origin': '*' };

export const preflightHeaders = (request: Request) => ({
  ...CORS,
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': request.headers.get('access-control-request-headers') ?? '*',
});

/** Places Search looks for it in a header, and the older APIs in the query. */
export function keyOf({ url, headers }: Request): string | null {
  const { pathname, searchParams } = new URL(url);
  return pathname.startsWith('/maps/orbis/') ? headers.get('TomTom-Api-Key') : searchParams.get('key');
}
