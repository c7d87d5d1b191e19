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
  'tt-services.min.js': ['window.tt'],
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

for (const file of ['tomtom.min.js', 'tomtom.legacy.min.js']) {
  test(`${file} adds to the tomtom of a page that has v4's map, and passes keys on to it`, async ({
    page,
    pageUrl,
  }) => {
    await page.goto(pageUrl('blank.html'));
    await page.evaluate(() => {
      window.theirs = window.tomtom = { L: 'map', keys: [] };
      tomtom.key = function (key) {
        return this.keys.push(key);
      };
    });
    await page.addScriptTag({ url: `dist/${file}` });
    const seen = await page.evaluate(() => [
      tomtom.key('k'),
      tomtom === theirs,
      tomtom.L,
      tomtom.keys,
      tomtom.geocode({ query: 'a' }).toRequest().url,
    ]);
    expect(seen).toEqual([1, true, 'map', ['k'], expect.stringContaining('?key=k')]);
  });
}
