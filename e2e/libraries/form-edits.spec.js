// The box never undoes an edit, whichever library rewrites the page.
import { expect } from '@playwright/test';
import { test } from './app.js';

async function choose(page, text) {
  await page.getByLabel('Street').fill(text);
  await page.getByRole('option', { name: text }).first().click();
}

test("each key shows in React's controlled input, and the position goes with the first", async ({
  page,
  app,
}) => {
  await app.open(`import 'waychain/search-box';
    import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function Form() {
      const [values, setValues] = useState({ street: '', lat: '' });
      const bind = (name) => ({ name, value: values[name], onChange: ({ target }) => setValues((old) => ({ ...old, [name]: target.value })) });
      return h('form', null,
        h('waychain-search', { 'api-key': 'k' }, h('input', { 'aria-label': 'Street', ...bind('street') })),
        h('input', { type: 'hidden', 'data-waychain': 'position.lat', ...bind('lat') }),
        h('output', null, values.street + '|' + values.lat));
    }
    createRoot(root).render(h(Form));`);
  await choose(page, 'Bulevar España 2603');
  await expect(page.locator('output')).toHaveText(/\|-34.91273$/);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('25 oak');
  await expect(page.locator('output')).toHaveText('25 oak|');
  await expect(page.getByLabel('Street')).toHaveValue('25 oak');
});

const formWith = (street = '', lat = '') => `<form id="order">
  <waychain-search api-key="k" must-choose><input aria-label="Street" name="street" value="${street}"></waychain-search>
  <input type="hidden" name="lat" data-waychain="position.lat" value="${lat}"></form>`;

test('the box survives a morph, whose text counts only with its position', async ({ page, app }) => {
  await app.open(
    "import 'waychain/search-box'; import morphdom from 'morphdom'; window.morphdom = morphdom;",
    { html: formWith() },
  );
  const morph = (html) => page.evaluate((next) => void morphdom(document.forms[0], next), html);
  const order = () =>
    page.evaluate(() => [new FormData(document.forms[0]).get('lat'), document.forms[0].checkValidity()]);
  await choose(page, 'Colonia 1329');

  await morph(formWith('Somewhere 1'));
  await expect.poll(order).toEqual(['', false]);
  await morph(formWith('Saved 2', '1.5'));
  await expect.poll(order).toEqual(['1.5', true]);

  await choose(page, 'Bulevar España 2603');
  await expect(page.getByRole('combobox')).toHaveValue(/^Bulevar España 2603/);
  await expect.poll(order).toEqual(['-34.91273', true]);
});
