// The search box in React and Vue, each with a controlled input, rendered on a server and then hydrated.
import { expect } from '@playwright/test';
import { test } from './app.js';

const SETUP = `
  import 'waychain/search-box';
  import { configure } from 'waychain';
  configure({ key: 'k' });
  const root = document.getElementById('root');`;

const APPS = {
  React: `
    import { createElement as h, StrictMode, useState } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    function Form() {
      const [state, setState] = useState({ text: '', street: '', type: '', isShown: true });
      const set = (change) => setState((old) => ({ ...old, ...change }));
      return h('form', null,
        state.isShown && h('waychain-search', { limit: 3, 'onwaychain-select': ({ detail }) => set({ type: detail.place.type }) },
          h('input', { 'aria-label': 'Address', value: state.text, onChange: ({ target }) => set({ text: target.value }) })),
        h('input', { 'data-waychain': 'address.streetName', value: state.street, onChange: ({ target }) => set({ street: target.value }) }),
        h('button', { type: 'button', onClick: () => set({ isShown: !state.isShown }) }, 'Toggle'),
        h('pre', null, [state.text, state.street, state.type].join('|')));
    }
    root.innerHTML = renderToString(h(Form));
    setTimeout(() => hydrateRoot(root, h(StrictMode, null, h(Form))));`,
  Vue: `
    import { createSSRApp, h, reactive } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    const state = reactive({ text: '', street: '', type: '', isShown: true });
    const render = () => h('form', [
      state.isShown && h('waychain-search', { limit: 3, onWaychainSelect: ({ detail }) => (state.type = detail.place.type) },
        h('input', { 'aria-label': 'Address', value: state.text, onInput: ({ target }) => (state.text = target.value) })),
      h('input', { 'data-waychain': 'address.streetName', value: state.street, onInput: ({ target }) => (state.street = target.value) }),
      h('button', { type: 'button', onClick: () => (state.isShown = !state.isShown) }, 'Toggle'),
      h('pre', [state.text, state.street, state.type].join('|'))]);
    renderToString(createSSRApp({ render })).then((html) => {
      root.innerHTML = html;
      createSSRApp({ render }).mount(root);
    });`,
};

for (const [name, source] of Object.entries(APPS)) {
  test(`the box works when ${name} renders it`, async ({ page, app }) => {
    const complaints = [];
    page.on('console', (message) => /hydrat/i.test(message.text()) && complaints.push(message.text()));
    await app.open(SETUP + source);
    await expect(async () => {
      await page.getByRole('button').click();
      await expect(page.getByRole('combobox')).toHaveCount(0, { timeout: 500 });
    }).toPass();
    await page.getByRole('button').click();
    await page.getByRole('combobox').pressSequentially('colonia 1329');
    await page.getByRole('option', { name: 'Colonia 1329' }).click();
    await expect(page.locator('pre')).toHaveText('Colonia 1329, Montevideo|Colonia|Point Address');
    expect(await page.locator('waychain-search').evaluate(({ place }) => place.type)).toBe('Point Address');
    expect(complaints).toEqual([]);
  });
}
