import { expect, test as base } from '@playwright/test';
import { audit } from './audit.js';
import { serveFiles } from './servers.js';

export const test = base.extend({
  /** Messages that the browser may log, such as its own for an error status that the test asks for. */
  allowedErrors: [/^$/, { option: true }],

  /** The address of the built demo, which is served under a sub-path. */
  demoUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
    async ({}, use) => {
      const site = await serveFiles({ '/apps/demo/': 'demo-dist' });
      await use(`${site.url}/apps/demo/`);
      site.close();
    },
    { scope: 'worker' },
  ],

  /** Each test has a page of its own. Any error in its console fails the test. */
  async demo({ page, demoUrl, allowedErrors }, use) {
    const errors = [];
    const listeners = Object.entries({
      console: (message) =>
        message.type() === 'error' && !allowedErrors.test(message.text()) && errors.push(message.text()),
      pageerror: (error) => errors.push(error.message),
      dialog: (dialog) => errors.push(`A script ran: ${dialog.message()}`),
    });
    for (const [event, listener] of listeners) page.on(event, listener);

    await use({
      /** Loads the demo, or follows a link in it as when the address is edited, and waits for the tool. */
      async open(link = '') {
        const tool = page.locator('#tool > [data-tool]');
        const [old] = await tool.elementHandles();
        await page.goto(demoUrl + link);
        await old?.waitForElementState('hidden');
        await tool.waitFor();
      },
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
      async audit() {
        // A popup's contrast is low while it fades in.
        await page.waitForFunction(() =>
          document.getAnimations().every(({ animationName }) => animationName === 'spin'),
        );
        await audit(page);
      },
    });
    for (const [event, listener] of listeners) page.off(event, listener);
    expect(errors).toEqual([]);
  },
});
