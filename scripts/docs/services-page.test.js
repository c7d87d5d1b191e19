import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { servicesPage } from './services-page.ts';

test('docs/services.md is what npm run docs writes', () => {
  expect(readFileSync('docs/services.md', 'utf8')).toBe(servicesPage());
});
