import { expect, test } from 'vitest';
import { appWith, BUDGETS, gzipped } from './sizes.ts';

test.each(BUDGETS)('$name stays within $bytes bytes', async ({ code, bytes }) => {
  expect(gzipped(await code())).toBeLessThanOrEqual(bytes);
});

test('one service costs one service, and no polyfill', async () => {
  const code = await appWith('geocode');
  expect(code).toContain('geocode');
  for (const other of ['calculateRoute', 'connectorSet', 'incidentDetails', 'core-js'])
    expect(code).not.toContain(other);
});
