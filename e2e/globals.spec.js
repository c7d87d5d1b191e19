import { expect } from '@playwright/test';
import { test } from './support/servers.js';

/** Loads a script, and gives the globals and built-in members that it added or replaced. */
async function changesBy(page, file) {
  return page.evaluate(async (src) => {
    const owners = {
      window,
      Object,
      Array,
      String,
      Number,
      Date,
      Error,
      Function,
      Symbol,
      Promise,
      Map,
      Set,
      WeakMap,
    };
    const snapshot = () =>
      new Map(
        Object.entries(owners).flatMap(([name, owner]) =>
          [owner, owner.prototype ?? {}].flatMap((holder, isPrototype) =>
            Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, { value }]) => [
              `${name}${isPrototype ? '#' : '.'}${key}`,
              value,
            ]),
          ),
        ),
      );
    const before = snapshot();
    await new Promise((onload) =>
      document.head.append(Object.assign(document.createElement('script'), { src, onload })),
    );
    return [...snapshot()]
      .filter(([key, value]) => !before.has(key) || !Object.is(before.get(key), value))
      .map(([key]) => key);
  }, `dist/${file}`);
}

for (const [file, changes] of Object.entries({
  'tomtom.min.js': ['window.tomtom'],
  'tomtom.legacy.min.js': ['window.tomtom'],
  'polyfills.min.js': ['window.__core-js_shared__', 'Symbol.useSetter', 'Symbol.useSimple'],
  'polyfills.promise.min.js': ['window.__core-js_shared__'],
})) {
  test(`${file} adds ${changes.join()} and replaces nothing`, async ({ page, pageUrl }) => {
    await page.goto(pageUrl('blank.html'));
    expect(await changesBy(page, file)).toEqual(changes);
  });
}

for (const [missing, file] of [
  ['Promise', 'polyfills.promise.min.js'],
  ['fetch', 'polyfills.min.js'],
]) {
  test(`without ${missing}, the legacy build names ${file}`, async ({ page, pageUrl }) => {
    await page.addInitScript((name) => delete window[name], missing);
    const [error] = await Promise.all([
      page.waitForEvent('pageerror'),
      page.goto(pageUrl('no-polyfills.html')),
    ]);
    expect(error.message).toContain(`lacks ${missing}. Load ${file}`);
  });
}
