import { expect, test as base } from '@playwright/test';
import { audit } from './audit.js';
import { serveFiles } from './servers.js';

export const test = base.extend({
  /** Messages that the browser may log, such as its own for an error status that the test asks for. */
  allowedErrors: [/^$/, { option: true }],

  /** The built demo, under a sub-path. Any error in the console fails the test. */
  async demo({ page, allowedErrors }, use) {
    const site = await serveFiles({ '/apps/demo/': 'demo-dist' });
    const errors = [];
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !allowedErrors.test(message.text()) && errors.push(message.text()),
    );
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('dialog', (dialog) => errors.push(`A script ran: ${dialog.message()}`));

    await use({
      open: (link = '') => page.goto(`${site.url}/apps/demo/${link}`),
      status: page.locator('#tool .status'),
      /** The places that the search tool lists. */
      found: page.locator('.found li'),
      code: page.locator('#code'),
      outcomes: page.locator('#requests b'),
      /** A popup pans the map as it opens, and a click would land beside its button. */
      async clickInPopup(name) {
        await expect(page.locator('.leaflet-pan-anim')).toHaveCount(0);
        await page.getByRole('button', { name }).click();
      },
      async clickMap(across, down) {
        const { x, y, width, height } = await page.locator('#map').boundingBox();
        await page.mouse.click(x + width * across, y + height * down);
      },
      /** Runs axe on the present state, and keeps a screenshot of it for people to look at. */
      async audit() {
        // A popup's contrast is low while it fades in.
        await page.waitForFunction(() =>
          document.getAnimations().every((animation) => animation.animationName === 'spin'),
        );
        await audit(page);
      },
    });
    site.close();
    expect(errors).toEqual([]);
  },
});
