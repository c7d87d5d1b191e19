import { expect } from '@playwright/test';
import { test } from './support/servers.js';

test('a batch that goes offline in the middle, and comes back, loses no row', async ({
  page,
  context,
  pageUrl,
}) => {
  await page.goto(pageUrl('blank.html'));
  await page.addScriptTag({ url: 'dist/tomtom.min.js' });
  await page.exposeFunction('setOffline', (isOffline) => context.setOffline(isOffline));
  const { answered, pauses } = await page.evaluate(async () => {
    let goingOffline;
    // Going offline takes a while, in which the rest of the batch must not slip out.
    const heldFetch = async (request, init) => {
      await goingOffline;
      return fetch(request, init);
    };
    tomtom.configure({ baseUrl: location.search.slice(1), key: 'key', retries: 0, fetch: heldFetch });
    const pauses = [];
    const results = await tomtom
      .geocode(Array.from({ length: 1000 }, (_, i) => `xy${i}`))
      .onResult(() => (goingOffline ??= window.setOffline(true)))
      .onPause((isPaused) => {
        pauses.push(isPaused);
        return window.setOffline(false);
      })
      .go();
    return { answered: results.map(({ summary }) => summary?.query), pauses };
  });
  expect(answered).toEqual(Array.from({ length: 1000 }, (_, i) => `xy${i}`));
  expect(pauses).toEqual([true, false]);
});
