import { expect, test } from '@playwright/test';
import { createServer } from 'vite';

test("the demo runs on npm start's server, and MSW's worker answers it", async ({ page }) => {
  const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const answer = page.waitForResponse(/api\.tomtom\.com/, { timeout: 60_000 });
  await page.goto(server.resolvedUrls.local[0]);
  expect((await answer).fromServiceWorker()).toBe(true);
  await expect(page.locator('.found li')).toHaveCount(10);
  await page.close();
  await server.close();
});
