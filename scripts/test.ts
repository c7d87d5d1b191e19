import { spawnSync } from 'node:child_process';
import { ensureChromium } from './ensure-chromium.js';

const STEPS = {
  Format: 'oxfmt --check',
  Lint: 'oxlint --type-aware --deny-warnings',
  // By its path, as two versions of TypeScript offer a tsc.
  Types: 'node node_modules/typescript/bin/tsc',
  'Tests of the public types': 'node node_modules/typescript/bin/tsc -p testing',
  'Unit tests': 'vitest run',
  "The demo's build": 'vite build --logLevel warn',
  'Browser tests': 'playwright test --project chromium --project desktop --project phone',
};

ensureChromium();
for (const [name, command] of Object.entries(STEPS)) {
  console.log(`\n== ${name}: ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
