import { expect, test } from '@playwright/test';
import { createServer } from 'vite';

test("a search and a route work on npm start's server", async ({ page }) => {
  const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  await page.goto(server.resolvedUrls.local[0]);
  await expect(page.locator('.found li')).toHaveCount(10, { timeout: 60_000 });
  await page.getByRole('tab', { name: 'Route' }).click();
  await expect(page.locator('#tool')).toContainText(/\d min/);
  await page.close();
  await server.close();
});
