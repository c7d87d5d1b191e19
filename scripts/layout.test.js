// The linter keeps imports running one way. This shows that its rules bite.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { write } from './build/files.ts';

const WRONG_WAY = {
  'src/kit.ts': '../services/index.js',
  'src/chain/a.ts': '../transport/send.js',
  'src/values/a.ts': '../options/option.js',
  'src/transport/a.ts': '../client/client.js',
  'src/bulk/a.ts': '../../entry/index.js',
  'src/client/a.ts': 'ky',
  'services/search/a.ts': '../../src/transport/send.js',
  'services/search/b.ts': '../../entry/index.js',
  'entry/a.ts': '../addons/v6/index.js',
  'addons/v6/a.ts': '../../src/kit.js',
  'addons/v6/b.ts': '../../entry/namespace.js',
  'demo/a.ts': '../entry/index.js',
};
const CYCLE = { 'sandbox/a.ts': './b.js', 'sandbox/b.ts': './a.js' };
const RIGHT_WAY = { 'services/search/c.ts': '../../src/kit.js', 'addons/v6/c.ts': '../../entry/index.js' };

test('the linter refuses each import against the layout, and a cycle of types', () => {
  const folder = mkdtempSync(join(tmpdir(), 'waychain-layout-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('.oxlintrc.json', join(folder, '.oxlintrc.json'));
  for (const [file, source] of Object.entries({ ...WRONG_WAY, ...CYCLE, ...RIGHT_WAY })) {
    write(join(folder, file), `import type { A as B } from '${source}';\nexport type A = B[];\n`);
  }
  const linter = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format', 'json'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const refused = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
  expect(refused.sort()).toEqual(Object.keys({ ...WRONG_WAY, ...CYCLE }).sort());
});
