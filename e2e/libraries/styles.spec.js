// The search box among the real Bootstrap and Tailwind.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { compile } from 'tailwindcss';
import { audit } from '../support/audit.js';
import { test } from '../support/box-site.js';
import { EXAMPLES } from '../support/examples.js';

const MODULES = 'e2e/libraries/node_modules';
const BOOTSTRAP = `<link rel="stylesheet" href="/${MODULES}/bootstrap/dist/css/bootstrap.min.css">
  <script src="/${MODULES}/bootstrap/dist/js/bootstrap.bundle.min.js"></script>`;

test("in Bootstrap's modal the list is in sight, and the first Escape leaves the modal open", async ({
  page,
  shop,
}) => {
  await shop.open(`${BOOTSTRAP}<div class="modal fade" tabindex="-1" aria-label="Deliver to"><div class="modal-dialog modal-dialog-scrollable">
    <div class="modal-content"><div class="modal-body"><waychain-search><input id="a" class="form-control" aria-label="Address"></waychain-search></div></div></div></div>`);
  await page.$eval(
    '.modal',
    (modal) =>
      new Promise((shown) => {
        modal.addEventListener('shown.bs.modal', () => shown());
        new bootstrap.Modal(modal).show();
      }),
  );
  await shop.type('sluis');
  await expect.poll(shop.list).toBe('5 below');
  await audit(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowDown');
  await shop.options.last().click();
  await expect(page.locator('#a')).toHaveValue('Sluisweg 5, Utrecht');
  await expect(page.locator('.modal')).toHaveClass(/show/);
  await page.keyboard.press('Escape');
  await expect(page.locator('.modal')).toBeHidden();
});

test("the manual's input group looks like Bootstrap's own", async ({ page, shop }) => {
  const recipe = EXAMPLES.find(({ code }) => code.includes('input-group')).code;
  const plain = recipe.replaceAll(/<\/?waychain-search[^>]*>/g, '').replace('rounded-end-0', '');
  await shop.open(`${BOOTSTRAP}${recipe}<br>${plain}`);
  const [ours, theirs] = await page.$$eval('.form-control', (inputs) =>
    inputs.map((input) => [input.offsetWidth, input.offsetHeight, getComputedStyle(input).borderRadius]),
  );
  expect(ours).toEqual(theirs);
  await shop.type('sluis', 'waychain-search input');
  await audit(page);
});

test("Tailwind's utilities win, and its reset leaves the list and our own input whole", async ({
  page,
  shop,
}) => {
  const utilities = ['hidden', 'max-w-xs', 'w-full', 'border', 'p-2', '[&_.waychain-name]:font-light'];
  const css = (await compile(readFileSync(`${MODULES}/tailwindcss/index.css`, 'utf8'))).build(utilities);
  await shop.open(`<style>${css}</style>
    <waychain-search id="gone" class="hidden"><input></waychain-search>
    <waychain-search></waychain-search>
    <waychain-search class="max-w-xs [&_.waychain-name]:font-light"><input id="a" class="w-full border p-2" aria-label="Address"></waychain-search>`);
  await shop.type('sluis');
  await expect(page.locator('#gone')).toBeHidden();
  await expect(page.locator('#a')).toHaveCSS('width', '320px');
  await expect(page.locator('.waychain-name').first()).toHaveCSS('font-weight', '300');
  await expect(shop.options.first()).toHaveCSS('padding-left', '8px');
  await expect(page.locator('.waychain-input')).toHaveCSS('border-radius', '8px');
  await audit(page);
});
