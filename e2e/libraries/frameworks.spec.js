// The search box in React and Vue, each with a controlled input: rendered in Node, and hydrated in the browser.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app.js';

const FRAMEWORKS = {
  React: {
    app: `
      import { createElement as h, StrictMode, useEffect, useRef, useState } from 'react';
      function Form() {
        const [state, setState] = useState({ text: '', street: '', type: '' });
        const set = (change) => setState((old) => ({ ...old, ...change }));
        const box = useRef(null);
        useEffect(() => {
          box.current.addEventListener('waychain-select', ({ detail }) => set({ type: detail.place.type }));
          window.isHydrated = true;
        }, []);
        return h('form', null,
          h('waychain-search', { ref: box, limit: 3, 'api-key': 'k', 'must-choose': true },
            h('input', { suppressHydrationWarning: true, 'aria-label': 'Address', value: state.text, onChange: ({ target }) => set({ text: target.value }) })),
          h('input', { 'data-waychain': 'address.streetName', value: state.street, onChange: ({ target }) => set({ street: target.value }) }),
          h('pre', null, [state.text, state.street, state.type].join('|')));
      }
      const app = h(StrictMode, null, h(Form));`,
    server: "import { renderToString } from 'react-dom/server'; console.log(renderToString(app));",
    browser:
      "import { hydrateRoot } from 'react-dom/client'; window.hydrate = () => void hydrateRoot(root, app);",
  },
  Vue: {
    app: `
      import { createSSRApp, h, reactive } from 'vue';
      const state = reactive({ text: '', street: '', type: '' });
      const render = () => h('form', [
        h('waychain-search', { limit: 3, 'api-key': 'k', onWaychainSelect: ({ detail }) => (state.type = detail.place.type) },
          h('input', { 'aria-label': 'Address', value: state.text, onInput: ({ target }) => (state.text = target.value) })),
        h('input', { 'data-waychain': 'address.streetName', value: state.street, onInput: ({ target }) => (state.street = target.value) }),
        h('pre', [state.text, state.street, state.type].join('|'))]);
      const app = createSSRApp({ render, mounted: () => (window.isHydrated = true) });`,
    server: "import { renderToString } from 'vue/server-renderer'; console.log(await renderToString(app));",
    browser: 'window.hydrate = () => void app.mount(root);',
  },
};

const run = (...args) =>
  spawnSync(process.execPath, args, { cwd: 'e2e/libraries', env: {}, encoding: 'utf8' });

for (const [name, { app: component, server, browser }] of Object.entries(FRAMEWORKS)) {
  for (const entry of ['waychain/search-box', 'waychain/search-box/lazy']) {
    test(`${name} renders ${entry} on the server, and hydrates it with no warning`, async ({ page, app }) => {
      const source = `import '${entry}';${component}`;
      const { stdout, stderr } = run('--input-type=module', '--eval', source + server);
      expect(stderr).toBe('');
      const complaints = [];
      page.on(
        'console',
        (message) =>
          /warning|error/.test(message.type()) &&
          !/404/.test(message.text()) &&
          complaints.push(message.text()),
      );
      await app.open(source + browser, { html: stdout.trim(), isDevelopment: true });
      // The worst order: the user is in the box, and it has woken, before the framework hydrates.
      await page.getByLabel('Address').focus();
      await expect(page.getByRole('combobox')).toBeFocused();
      await page.evaluate('hydrate()');
      await page.waitForFunction('window.isHydrated');
      await page.keyboard.type('colonia 1329');
      await page.getByRole('option', { name: 'Colonia 1329' }).click();
      await expect(page.locator('pre')).toHaveText('Colonia 1329, Montevideo|Colonia|Point Address');
      expect(complaints).toEqual([]);
    });
  }
}

const TYPED = {
  'box.tsx': `
    import 'waychain/search-box';
    export const right = (
      <waychain-search key="a" className="wide" limit={5} country-set="NL" autofill center={{ lat: 1, lng: 2 }}
        ref={(box) => void box?.place} onwaychain-select={({ detail }) => detail.place.position.lat}><input /></waychain-search>
    );
    // @ts-expect-error A point has two numbers.
    export const wrong = <waychain-search center={true} />;`,
  'own-declaration.tsx': `
    import 'waychain/search-box';
    declare module 'react' {
      namespace JSX { interface IntrinsicElements { 'waychain-search': { own?: number } } }
    }
    export const box = <waychain-search own={1} />;`,
  'Box.vue': `
    <script setup lang="ts">import 'waychain/search-box/lazy';</script>
    <template>
      <waychain-search :limit="5" autofill :center="{ lat: 1, lng: 2 }" @waychain-select="({ detail }) => detail.place.position.lat"><input></waychain-search>
      <!-- @vue-expect-error A point has two numbers. -->
      <waychain-search :center="true" />
    </template>`,
};

for (const [file, compiler] of [
  ['box.tsx', resolve('node_modules/typescript/bin/tsc')],
  ['own-declaration.tsx', resolve('node_modules/typescript/bin/tsc')],
  ['Box.vue', 'node_modules/vue-tsc/bin/vue-tsc.js'],
]) {
  test(`the element is typed in ${file}`, () => {
    const folder = resolve(`e2e/libraries/generated/types-${file}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/${file}`, TYPED[file]);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      jsx: file.endsWith('x') ? 'react-jsx' : 'preserve',
      types: [],
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: [file] }));
    expect(run(compiler, '-p', folder)).toMatchObject({ stdout: '', status: 0 });
  });
}
