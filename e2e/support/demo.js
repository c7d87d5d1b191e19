import { expect, test as base } from '@playwright/test';
import { audit } from './audit.js';
import { serveFiles } from './servers.js';

/** Has a loaded demo follow a link, as it does when the address is edited, and waits for the new tool. */
async function follow(page, link) {
  const old = await page.locator('#tool > *').first().elementHandle();
  await page.evaluate((fragment) => {
    if (document.querySelector('#handle').ariaExpanded === 'true') document.querySelector('#handle').click();
    history.replaceState(null, '', fragment || '#');
    dispatchEvent(new HashChangeEvent('hashchange'));
  }, link);
  await old.waitForElementState('hidden');
}

export const test = base.extend({
  /** Messages that the browser may log, such as its own for an error status that the test asks for. */
  allowedErrors: [/^$/, { option: true }],
  /** For a test of how the page loads, or one that leaves it changed. */
  needsOwnPage: [false, { option: true }],

  /** The built demo, under a sub-path. Starting the sandbox takes seconds, so a worker's tests share one page. */
  shared: [
    async ({ browser }, use, { project }) => {
      const site = await serveFiles({ '/apps/demo/': 'demo-dist' });
      const { viewport, hasTouch } = project.use;
      const newPage = () => browser.newPage({ viewport, hasTouch });
      await use({ url: `${site.url}/apps/demo/`, page: await newPage(), newPage });
      site.close();
    },
    { scope: 'worker' },
  ],

  async page({ shared, needsOwnPage }, use) {
    const page = needsOwnPage ? await shared.newPage() : shared.page;
    await use(page);
    if (needsOwnPage) await page.close();
    else await page.removeAllListeners('request');
  },

  /** Any error in the console fails the test. */
  async demo({ page, shared, allowedErrors }, use) {
    const errors = [];
    const listeners = Object.entries({
      console: (message) =>
        message.type() === 'error' && !allowedErrors.test(message.text()) && errors.push(message.text()),
      pageerror: (error) => errors.push(error.message),
      dialog: (dialog) => errors.push(`A script ran: ${dialog.message()}`),
    });
    for (const [event, listener] of listeners) page.on(event, listener);

    await use({
      open: (link = '') =>
        page.url().startsWith(shared.url) ? follow(page, link) : page.goto(shared.url + link),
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
