import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { ensureChromium } from './ensure-chromium.js';

/** These need nothing of each other, so they run together. */
const CHECKS = {
  Format: 'oxfmt --check',
  Lint: 'oxlint --type-aware --deny-warnings',
  // By its path, as two versions of TypeScript offer a tsc.
  Types: 'node node_modules/typescript/bin/tsc',
  'Tests of the public types': 'node node_modules/typescript/bin/tsc -p testing',
  'The public types without strict': 'node node_modules/typescript/bin/tsc -p testing/tsconfig.loose.json',
};

/** Each of these keeps every core busy. */
const SUITES = {
  'Unit tests': 'vitest run',
  'A search and a route in a browser': 'playwright test --project main-job',
};

async function check([name, command]: [string, string]): Promise<boolean> {
  const child = spawn(`${command} 2>&1`, { shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  console.log(`== ${name}: ${command}\n${output}`);
  return status === 0;
}

ensureChromium();
const passed = await Promise.all(Object.entries(CHECKS).map(check));
if (passed.includes(false)) process.exit(1);
for (const [name, command] of Object.entries(SUITES)) {
  console.log(`== ${name}: ${command}`);
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exit(1);
}
