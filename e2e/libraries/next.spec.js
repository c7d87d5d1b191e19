// The manual's recipes for Next.js, built for production with no key.
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { buildCheckout, serveBuild } from '../../testing/next-app.ts';
import { EXAMPLES } from '../support/examples.js';

test.describe.configure({ mode: 'default', timeout: 300_000 });

const recipe = (pattern) => EXAMPLES.find(({ code }) => pattern.test(code)).code;

test("the manual's route and server component build with cacheComponents and a basePath, and ask when they run", async ({
  request,
}) => {
  const folder = await buildCheckout('next-recipes', {
    'next.config.js': "export default { basePath: '/shop', cacheComponents: true };",
    'app/maps/[...path]/route.ts': recipe(/proxy as GET/),
    'app/depot/page.tsx': recipe(/await connection\(\)/),
    // Stands in for the API, in the server's process only.
    'api.mjs': `let calls = 0;
      globalThis.fetch = async () => Response.json({ results: [{ position: { lat: ++calls + 0.125, lon: 2 } }] });`,
  });
  const site = await serveBuild(folder, {
    TOMTOM_KEY: 'set-only-now',
    NODE_OPTIONS: `--import ${pathToFileURL(folder).href}/api.mjs`,
  });
  try {
    const textOf = async (path) => (await request.get(`${site.url}/shop${path}`)).text();
    expect(await textOf('/depot')).toContain('1.125');
    expect(await textOf('/depot')).toContain('2.125');
    expect(await textOf('/maps/search/2/search/a.json')).toContain('3.125');
  } finally {
    site.close();
  }
});
