import { expect, test } from '@playwright/test';
import axe from 'axe-core';

/** With SCREENSHOTS=1, keeps a picture of the present state for people to look at. */
export async function keepScreenshot(page) {
  if (!process.env.SCREENSHOTS) return;
  const { project, title, annotations } = test.info();
  const count = annotations.push({ type: 'screenshot' });
  const name = `${project.name}-${title.replace(/\W+/g, '-').slice(0, 40)}-${count}`;
  await page.screenshot({ path: `test-results/screenshots/${name}.png` });
}

/** Fails on any violation that axe finds, and on a page that is wider than the window. */
export async function audit(page) {
  await keepScreenshot(page);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const found = await window.axe.run({ resultTypes: ['violations'], preload: false });
    return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  expect(violations).toEqual([]);
  expect(await page.evaluate(() => document.body.scrollWidth <= innerWidth)).toBe(true);
}
