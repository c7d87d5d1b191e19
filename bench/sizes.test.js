import { expect, test } from 'vitest';
import { buildApp } from '../testing/build-app.ts';
import { appWith, BUDGETS, gzipped } from './sizes.ts';

test.each(BUDGETS)('$name stays within $bytes bytes', async ({ code, bytes }) => {
  expect(gzipped(await code())).toBeLessThanOrEqual(bytes);
});

test('one service costs one service, and no polyfill or add-on', async () => {
  const code = await appWith('geocode');
  expect(code).toContain('geocode');
  for (const other of [
    'routing/',
    'matrix',
    'connectorSet',
    'incidentDetails',
    'core-js',
    'waychain-search',
    'toGeoJson',
    'maplibre',
    'createProxy',
    'hasDistricts',
    'wohnung',
  ])
    expect(code).not.toContain(other);
});

test('an app with the whole namespace and the search box carries nothing of v6', async () => {
  const code = await buildApp(
    "import tomtom from 'waychain'; import 'waychain/search-box'; window.tomtom = tomtom;",
  );
  expect(code).toContain('waychain-search');
  expect(code).not.toMatch(/toGeoJson|tt-search-box|batchMode/);
});

test('an app on waychain/lite, or with the search box, carries no engine for bulk work', async () => {
  const code = await buildApp(
    "import * as lite from 'waychain/lite'; import 'waychain/search-box'; window.lite = lite;",
  );
  expect(code).not.toMatch(/batchItems|stopSignal fired/);
  expect(await appWith('geocode')).toMatch(/stopSignal fired/);
});

test('an app that routes carries no helper that it does not import', async () => {
  expect(await appWith('routing')).not.toMatch(
    /offRoute|durationInSeconds|providedIndex|NumberFormat|6371008|its sections/,
  );
  expect(await appWith('routing', 'routeProgress')).toMatch(/offRoute/);
});

test('the services of v6 need no MapLibre', async () => {
  expect(
    await buildApp("import * as v6 from 'waychain/v6'; window.v6 = v6;", { external: ['maplibre-gl'] }),
  ).not.toContain('maplibre-gl');
});
