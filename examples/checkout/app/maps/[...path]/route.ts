import { createProxy } from 'waychain/proxy';

// The key is read for each request, so the build needs none.
async function proxy(request: Request) {
  const key = process.env.TOMTOM_KEY;
  // With no key, the sandbox answers. It knows central Montevideo.
  const upstream = key
    ? { key }
    : { key: 'sandbox-key', fetch: (await import('waychain/sandbox')).sandboxFetch };
  return createProxy({ ...upstream, prefix: '/maps', services: ['fuzzySearch', 'routing'] })(request);
}

export { proxy as GET, proxy as POST, proxy as OPTIONS };
