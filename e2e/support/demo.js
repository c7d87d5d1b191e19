import { expect, test as base } from '@playwright/test';
import axe from 'axe-core';
import { serveFiles } from './servers.js';

export const test = base.extend({
  /** Messages that the browser may log, such as its own for an error status that the test asks for. */
  allowedErrors: [/^$/, { option: true }],

  /** The built demo, under a sub-path. Any error in the console fails the test. */
  async demo({ page, allowedErrors }, use, { project, title }) {
    const site = await serveFiles({ '/apps/demo/': 'demo-dist' });
    const errors = [];
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !allowedErrors.test(message.text()) && errors.push(message.text()),
    );
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('dialog', (dialog) => errors.push(`A script ran: ${dialog.message()}`));
    let shots = 0;

    await use({
      open: (link = '') => page.goto(`${site.url}/apps/demo/${link}`),
      status: page.locator('#tool .status'),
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
        await page.screenshot({
          path: `test-results/screenshots/${project.name}-${title.replace(/\W+/g, '-').slice(0, 40)}-${++shots}.png`,
        });
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run());
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
        expect(await page.evaluate(() => document.body.scrollWidth <= innerWidth)).toBe(true);
      },
    });
    site.close();
    expect(errors).toEqual([]);
  },
});
