// What each release offered, and what its users stored, against the built package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as main from 'waychain';
import { fromLink } from '../../demo/link.ts';
import manifest from '../../package.json';
import { exportedTypes } from './exported-types.js';

const FOLDER = 'testing/releases';
const tomtom = main.createClient({ key: 'k' });
const including = (names) => expect.arrayContaining(names);

/** A request without what means nothing to its result: the order of parameters, and how points travel. */
function meaningOf({ method, url, body }) {
  const { origin, pathname, searchParams } = new URL(url);
  searchParams.delete('routeRepresentation', 'encodedPolyline');
  searchParams.sort();
  return { method, url: `${origin}${pathname}?${searchParams}`, body };
}

/** A charge above the battery's size is a mistake, which is now named before it is sent. */
const isOvercharged = ({ currentChargeInkWh, maxChargeInkWh }) => currentChargeInkWh > maxChargeInkWh;

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl')))('release %s', (file) => {
  const lines = readFileSync(`${FOLDER}/${file}`, 'utf8').trim().split('\n');
  const [offered, ...rows] = lines.map((line) => JSON.parse(line));

  test('every entry, script, export and type is still there', () => {
    expect(Object.keys(manifest.exports)).toEqual(including(offered.entries));
    expect(offered.scripts.filter((name) => !existsSync(`dist/${name}`))).toEqual([]);
    expect(Object.keys(main)).toEqual(including(offered.exports));
    expect(Object.keys(tomtom)).toEqual(including(offered.namespace));
    expect(exportedTypes(manifest.exports['.'].import.types)).toEqual(including(offered.types));
  });

  describe.each(rows.filter(({ methods }) => methods))('$service', ({ service, methods, batchMethods }) => {
    const factory = tomtom[service];

    test('has every method', () => {
      expect(Object.keys(factory())).toEqual(including(methods));
      if (batchMethods) expect(Object.keys(factory([]))).toEqual(including(batchMethods));
    });

    test('opens each stored chain whole, and makes the same request of it', () => {
      for (const { stored, request } of rows.filter((row) => row.service === service && row.stored)) {
        const chain = factory(stored);
        expect(chain.toJSON()).toEqual(stored);
        // The API has no batches of EV routes, so that request could only fail.
        if (service === 'longDistanceEVRouting' && Array.isArray(stored)) continue;
        if (isOvercharged(stored)) expect(() => chain.toRequest()).toThrow('above maxChargeInkWh');
        else expect(meaningOf(chain.toRequest())).toEqual(meaningOf(request));
      }
    });
  });

  test.each(rows.filter(({ link }) => link))('the demo opens $link', ({ link, tool, network, state }) => {
    const opened = JSON.parse(JSON.stringify(fromLink(link)));
    expect([opened.tool, opened.network, opened[tool]]).toMatchObject([tool, network, state]);
  });
});
