import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const tsc = (...args) =>
  spawnSync(process.execPath, ['e2e/libraries/node_modules/typescript-oldest/bin/tsc', ...args], {
    encoding: 'utf8',
  }).stdout;

/** As docs/chain.md asks of TypeScript 5, for a chain of one's own. */
const annotated = (source) =>
  source
    .replaceAll('converter: (city)', 'converter: (city: string)')
    .replace(/(validator(?:: )?\(\w+)\)/g, '$1: unknown)');

test('the oldest TypeScript that the manual names is the one that is tested', () => {
  const [, version] = /TypeScript (\d+\.\d+)/.exec(readFileSync('docs/browsers.md', 'utf8'));
  expect(tsc('--version')).toContain(`Version ${version}.`);
});

for (const [module, moduleResolution] of [
  ['esnext', 'bundler'],
  ['node16', 'node16'],
]) {
  test(`it passes the tests of the public types, resolving as ${moduleResolution}`, () => {
    const folder = `e2e/libraries/generated/oldest-${moduleResolution}`;
    mkdirSync(folder, { recursive: true });
    for (const name of ['entry', 'addons'])
      writeFileSync(`${folder}/${name}.ts`, annotated(readFileSync(`${name}/types.test-d.ts`, 'utf8')));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      module,
      moduleResolution,
      types: [],
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    const complaints = tsc('-p', folder).split('\n');
    // What it has against other packages' declarations is not ours to mend.
    expect(complaints.filter((line) => /^\S/.test(line) && !/node_modules\/(?!waychain)/.test(line))).toEqual(
      [],
    );
  });
}
