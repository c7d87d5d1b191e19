// The CSV script of examples/, copied to where it finds its packages.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import Papa from 'papaparse';

/** With no TOMTOM_KEY, so that the sandbox answers. */
const env = {};
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });

function copyOf(name) {
  const folder = resolve('e2e/libraries/generated', test.info().testId);
  rmSync(folder, { recursive: true, force: true });
  cpSync(`examples/${name}`, folder, { recursive: true });
  return folder;
}

test('the CSV script places the rows, and its second run is answered from the journal', () => {
  const folder = copyOf('geocode-csv');
  const run = () => node(folder, 'geocode.js', 'shops.csv', 'placed.csv', 'Address', 'City');
  const placed = () =>
    Papa.parse(readFileSync(join(folder, 'placed.csv'), 'utf8').trim(), { header: true }).data;
  const journal = join(folder, 'journal-sandbox');
  const writtenAt = () => readdirSync(journal).map((name) => statSync(join(journal, name)).mtimeMs);

  expect(run()).toMatchObject({ stdout: 'Placed 2 of 3 rows.\n', stderr: expect.stringContaining('100%') });
  const [rows, times] = [placed(), writtenAt()];
  expect(rows).toMatchObject([
    { Shop: 'Panadería Sol', Latitude: '-34.91273', Longitude: '-56.15747', Problem: '' },
    { Shop: 'Óptica Luz', Problem: '' },
    { Shop: 'Kiosco Mar', Latitude: '', Problem: 'Not found' },
  ]);
  expect(times).toHaveLength(3);

  expect(run().stdout).toBe('Placed 2 of 3 rows.\n');
  expect([placed(), writtenAt()]).toEqual([rows, times]);
});

test('the CSV script does not place a row by its town alone', () => {
  const folder = copyOf('geocode-csv');
  writeFileSync(join(folder, 'town.csv'), 'Address,City\n,Montevideo');
  expect(node(folder, 'geocode.js', 'town.csv', 'placed.csv', 'Address', 'City').stdout).toBe(
    'Placed 0 of 1 rows.\n',
  );
});

for (const [complaint, content] of Object.entries({
  'no column "Address"': 'Street\nColonia 1329',
  'Row 2 of bad.csv has 3 cells': 'Shop,Address\nSol,Colonia 1329,Montevideo',
  'stray quote': 'Shop,Address\n"Sol,Colonia 1329',
  'not UTF-8': Buffer.from('Address\nSarandí 600', 'latin1'),
})) {
  test(`the CSV script refuses a file with the words: ${complaint}`, () => {
    const folder = copyOf('geocode-csv');
    writeFileSync(join(folder, 'bad.csv'), content);
    expect(node(folder, 'geocode.js', 'bad.csv', 'placed.csv', 'Address')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(complaint),
    });
  });
}
