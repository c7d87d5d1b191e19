export const API_URLS = /^https:\/\/api\.tomtom\.com\/(?:search|routing|traffic)\//;

export const CORS = { 'access-control-allow-origin': '*' };

export const preflightHeaders = (request: Request) => ({
  ...CORS,
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': request.headers.get('access-control-request-headers') ?? '*',
});
